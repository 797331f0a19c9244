/* The request headers that the server acts on. */
#ifndef PL_HEADERS_H
#define PL_HEADERS_H

#include <microhttpd.h>
#include <stdbool.h>

/* Texts are NULL if absent, and last as long as the request. */
typedef struct pl_headers {
    const char *content_type, *accept, *authorization, *origin, *if_none_match;
    const char *requested_headers; /* of a CORS preflight */
    size_t content_length;         /* 0 if absent */
    bool is_chunked;
    bool has_unclear_length; /* lengths that disagree, or a transfer coding other than chunked */
    bool is_compressed;
    bool expects_continue;
    bool wants_job;   /* Prefer: respond-async */
    bool wants_fresh; /* Cache-Control: no-cache */
} pl_headers;

pl_headers pl_read_headers(struct MHD_Connection *connection);

/* Whether a comma-separated list has the item, in any letter case and with any parameters. */
bool pl_list_has(const char *list, const char *item);

#endif
