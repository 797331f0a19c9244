/* A call that owns its bytes, so that it can outlive its connection or go to another replica. */
#ifndef PL_ORDER_H
#define PL_ORDER_H

#include "server/work/answer.h"
#include "server/work/budget.h"

/* The query parameter that carries a key. It is no part of an order. */
#define PL_KEY_PARAMETER "api_key"

typedef struct pl_order {
    /* The whole call: method, route, content type, Accept and query, each ending in a NUL, and
     * then the body. Equal text gives an equal reply. */
    pl_buffer text;
    pl_task *task; /* NULL until it is opened */
    pl_call call;
    pl_parameter *parameters;
    pl_budget *budget; /* pays for `charged` bytes until the order is freed */
    size_t charged;
    bool keeps_tree; /* as in pl_route; it is then charged for that too */
} pl_order;

typedef struct pl_order_head {
    bool is_get;
    const char *route;
    const char *content_type, *accept; /* NULL if absent */
    const char *query;                 /* percent-encoded, without the question mark */
} pl_order_head;

/* An order with an empty body: append to its text. NULL without memory. */
pl_order *pl_order_new(const pl_order_head *head);

/* An order from a copy of another's text. NULL without memory. */
pl_order *pl_order_from_text(pl_bytes text);

void pl_order_free(pl_order *order); /* takes NULL */

/* Has `budget` pay for the text as it now is, in place of any earlier payer. False if it cannot. */
bool pl_order_charge(pl_order *order, pl_budget *budget);

/* Validates the call and sets order->task, or else gives the refusal. Its time grows with the body:
 * on the loop, use it only for a single case of at most PL_MAX_LOOP_BODY bytes. */
pl_answer *pl_order_open(pl_order *order);

static inline pl_bytes pl_order_text(const pl_order *order)
{
    return (pl_bytes){order->text.data, order->text.size};
}

#endif
