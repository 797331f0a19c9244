/* A finished reply, shared by the cache, the job store and the connections that are sending it.
 * Any thread may make one; from then on it belongs to the loop. */
#ifndef PL_ANSWER_H
#define PL_ANSWER_H

#include "api/task.h"

enum { PL_ETAG_SIZE = 35 }; /* 32 hex digits, quoted */

typedef struct pl_answer {
    int status;
    const char *content_type; /* NULL without a body */
    const char *code;         /* of a refusal, or NULL */
    pl_bytes body;
    char etag[PL_ETAG_SIZE]; /* a hash of the body; empty unless the status is 200 */
    int holders;             /* 0 for one that is never freed */
    int senders;             /* connections that are sending it */
    char *storage;
} pl_answer;

/* Takes over the reply's body. Never NULL: without memory it gives pl_answer_no_memory(). */
pl_answer *pl_answer_from(pl_reply *reply);

/* The same, keeping its own copy of a content type that is no string literal. */
pl_answer *pl_answer_from_stored(int status, const char *content_type, pl_buffer *body);

/* Fills in a 200 answer for bytes that outlive it. */
void pl_answer_init_fixed(pl_answer *answer, const char *content_type, pl_bytes body);

/* A refusal that concerns no field. */
pl_answer *pl_answer_problem(int status, const char *code, const char *detail, ...) PL_PRINTF(3);

/* Two 503s: an allocation failed; a budget of bytes is spent. */
pl_answer *pl_answer_no_memory(void);
pl_answer *pl_answer_no_room(void);

pl_answer *pl_answer_hold(pl_answer *answer);
void pl_answer_release(pl_answer *answer); /* takes NULL */

#endif
