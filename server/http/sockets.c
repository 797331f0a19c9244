#include "server/http/sockets.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { BACKLOG = 4096, LINGER_MS = 10000, DISCARD_BYTES = 4 << 20 };

void pl_write_address(const struct sockaddr *address, char text[PL_ADDRESS_SIZE])
{
    if (uv_ip_name(address, text, PL_ADDRESS_SIZE) != 0)
        text[0] = '\0';
}

/* -1, with errno, on failure. Without SO_REUSEPORT, so that a second server on the port fails. */
static int listen_at(const struct addrinfo *place)
{
    int listener = socket(place->ai_family, SOCK_STREAM | SOCK_NONBLOCK | SOCK_CLOEXEC, 0);
    if (listener < 0)
        return -1;
    setsockopt(listener, SOL_SOCKET, SO_REUSEADDR, &(int){1}, sizeof(int));
    if (place->ai_family == AF_INET6)
        setsockopt(listener, IPPROTO_IPV6, IPV6_V6ONLY, &(int){0}, sizeof(int));
    if (bind(listener, place->ai_addr, place->ai_addrlen) == 0 && listen(listener, BACKLOG) == 0)
        return listener;
    int error = errno;
    close(listener);
    errno = error;
    return -1;
}

static void describe(pl_listener *listener)
{
    struct sockaddr_storage address = {0};
    socklen_t size = sizeof address;
    char host[PL_ADDRESS_SIZE] = "", port[8] = "";
    getsockname(listener->socket, (struct sockaddr *)&address, &size);
    getnameinfo((struct sockaddr *)&address, size, host, sizeof host, port, sizeof port,
                NI_NUMERICHOST | NI_NUMERICSERV);
    listener->is_loopback = strncmp(host, "127.", 4) == 0 || strcmp(host, "::1") == 0;
    snprintf(listener->url, sizeof listener->url,
             strchr(host, ':') ? "http://[%s]:%s" : "http://%s:%s", host, port);
}

const char *pl_resolve(const char *host, int port, struct addrinfo **places)
{
    char service[8];
    snprintf(service, sizeof service, "%d", port);
    int error = getaddrinfo(host, service, &(struct addrinfo){.ai_socktype = SOCK_STREAM}, places);
    return error ? gai_strerror(error) : NULL;
}

const char *pl_listen(const char *host, int port, pl_listener *listener)
{
    struct addrinfo *places;
    const char *reason = pl_resolve(host, port, &places);
    if (reason)
        return reason;
    /* For a name such as localhost, IPv4 is what most clients try. */
    const struct addrinfo *chosen = places;
    while (chosen->ai_family != AF_INET && chosen->ai_next)
        chosen = chosen->ai_next;
    listener->socket = listen_at(chosen);
    reason = listener->socket < 0 ? strerror(errno) : NULL;
    freeaddrinfo(places);
    if (!reason)
        describe(listener);
    return reason;
}

typedef struct pl_lingerer {
    pl_lingering *all;
    int socket;
    uv_poll_t poll;
    uv_timer_t timer;
    LIST_ENTRY(pl_lingerer) link;
} lingerer;

static void free_lingerer(uv_handle_t *timer)
{
    free(timer->data);
}

static void close_timer(uv_handle_t *poll)
{
    lingerer *one = poll->data;
    close(one->socket);
    uv_close((uv_handle_t *)&one->timer, free_lingerer);
}

static void let_go(uv_timer_t *timer)
{
    lingerer *one = timer->data;
    LIST_REMOVE(one, link);
    one->all->count--;
    uv_timer_stop(timer);
    uv_close((uv_handle_t *)&one->poll, close_timer);
}

static void discard(uv_poll_t *poll, int status, int events)
{
    (void)events;
    lingerer *one = poll->data;
    ssize_t size = status < 0 ? 0 : recv(one->socket, NULL, DISCARD_BYTES, MSG_TRUNC);
    if (size == 0 || (size < 0 && errno != EAGAIN))
        let_go(&one->timer);
}

void pl_linger(pl_lingering *lingering, uv_loop_t *loop, int socket)
{
    lingerer *one = lingering->count < PL_MAX_LINGERING ? malloc(sizeof *one) : NULL;
    if (!one)
        return;
    one->socket = fcntl(socket, F_DUPFD_CLOEXEC, 0);
    if (one->socket < 0 || uv_poll_init_socket(loop, &one->poll, one->socket) != 0) {
        if (one->socket >= 0)
            close(one->socket);
        free(one);
        return;
    }
    shutdown(one->socket, SHUT_WR);
    uv_timer_init(loop, &one->timer);
    one->poll.data = one->timer.data = one;
    one->all = lingering;
    LIST_INSERT_HEAD(&lingering->sockets, one, link);
    lingering->count++;
    uv_poll_start(&one->poll, UV_READABLE, discard);
    uv_timer_start(&one->timer, let_go, LINGER_MS, 0);
}

void pl_stop_lingering(pl_lingering *lingering)
{
    while (!LIST_EMPTY(&lingering->sockets))
        let_go(&LIST_FIRST(&lingering->sockets)->timer);
}
