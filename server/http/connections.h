/* libmicrohttpd on a libuv loop, and the care of its connections that it lacks: deadlines, noticing
 * that a suspended client has left, and making room at the limit. It knows nothing of routes. */
#ifndef PL_CONNECTIONS_H
#define PL_CONNECTIONS_H

#include <microhttpd.h>
#include <stdbool.h>
#include <sys/queue.h>
#include <uv.h>

/* Descriptors that may be open beyond the limit on connections. */
enum { PL_SPARE_CONNECTIONS = 128 };

typedef enum pl_phase {
    PL_IDLE,     /* until the headers of a request are complete */
    PL_TRANSFER, /* a body is coming, or a reply is going */
    PL_SUSPENDED,
    PL_DROPPED, /* shut down by us, and about to close */
    PL_PHASES
} pl_phase;

typedef enum pl_interruption { PL_DEADLINE_PASSED, PL_CLIENT_LEFT } pl_interruption;

/* Repeated at every sweep until the connection is resumed. */
typedef void pl_interrupt(void *context, pl_interruption why);

typedef struct pl_daemon pl_daemon;

typedef struct pl_connection {
    pl_daemon *daemon;
    struct MHD_Connection *handle;
    int socket;
    pl_phase phase;
    double active_at, deadline; /* s, by pl_now */
    bool may_have_ended;        /* it was active since the last sweep */
    pl_interrupt *interrupt;
    void *context;
    TAILQ_ENTRY(pl_connection) link;
} pl_connection;

typedef struct pl_daemon_setup {
    int listener; /* taken over */
    int limit;    /* of connections */
    double client_timeout, sweep_seconds;
    void *(*begin)(void *context, const char *target, struct MHD_Connection *handle);
    MHD_AccessHandlerCallback handle;
    MHD_RequestCompletedCallback complete;
    void *context;
} pl_daemon_setup;

struct pl_daemon {
    pl_daemon_setup setup;
    struct MHD_Daemon *mhd;
    uv_poll_t events;
    uv_idle_t at_once;
    uv_timer_t timeout, sweep;
    TAILQ_HEAD(, pl_connection) connections;
    int counts[PL_PHASES];
    uint64_t dropped;
};

/* On failure nothing is left to stop. */
bool pl_daemon_start(pl_daemon *daemon, uv_loop_t *loop, const pl_daemon_setup *setup);

/* Handles what clients have sent so far, also those still in the listener's backlog. */
void pl_daemon_catch_up(pl_daemon *daemon);
/* From now on, closes present connections after so many seconds of silence. */
void pl_daemon_lose_patience(pl_daemon *daemon, unsigned seconds);

void pl_daemon_stop_listening(pl_daemon *daemon);

/* Closes every connection. Suspended ones are told that their client left, and must resume. */
void pl_daemon_stop(pl_daemon *daemon);

int pl_connection_count(const pl_daemon *daemon);

/* NULL if there was no memory for it. */
pl_connection *pl_connection_of(struct MHD_Connection *handle);

/* Each gives the client a fresh --client-timeout. */
void pl_connection_idle(pl_connection *connection);
void pl_connection_transfer(pl_connection *connection);

/* Adds the time that so many bytes may take on a slow line. */
void pl_connection_allow(pl_connection *connection, size_t bytes);

/* Only from within one of libmicrohttpd's callbacks for this connection. */
void pl_connection_suspend(pl_connection *connection, double deadline, pl_interrupt *interrupt,
                           void *context);

/* Has that callback called again. Does nothing unless the connection is suspended. */
void pl_connection_resume(pl_connection *connection);

#endif
