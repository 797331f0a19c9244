/* The way of a solving call: from the cache, from an identical solve in flight, from a new solve,
 * or into the job store. */
#ifndef PL_SOLVING_H
#define PL_SOLVING_H

#include "server/http/exchange.h"

void pl_serve_call(pl_exchange *exchange);

#endif
