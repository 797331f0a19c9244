/* Sockets outside libmicrohttpd's care: the listener, and connections that are being let go. */
#ifndef PL_SOCKETS_H
#define PL_SOCKETS_H

#include <stdbool.h>
#include <sys/queue.h>
#include <uv.h>

typedef struct pl_listener {
    int socket;
    bool is_loopback;
    char url[96];
} pl_listener;

/* Both give NULL, or the reason for failure. The first blocks, and its list is the caller's. */
const char *pl_resolve(const char *host, int port, struct addrinfo **places);
const char *pl_listen(const char *host, int port, pl_listener *listener);

enum { PL_ADDRESS_SIZE = INET6_ADDRSTRLEN, PL_MAX_LINGERING = 64 };

void pl_write_address(const struct sockaddr *address, char text[PL_ADDRESS_SIZE]);

/* Closing a socket on which a refused body is still arriving resets it, and the client never reads
 * the refusal. So a copy of it is kept for a few seconds, and read to its end. */
typedef struct pl_lingering {
    LIST_HEAD(, pl_lingerer) sockets;
    int count;
} pl_lingering;

void pl_linger(pl_lingering *lingering, uv_loop_t *loop, int socket);
void pl_stop_lingering(pl_lingering *lingering);

#endif
