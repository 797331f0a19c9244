/* What the server says of itself. These never need a key or a worker. */
#ifndef PL_PROBES_H
#define PL_PROBES_H

#include "server/http/exchange.h"

void pl_serve_health(pl_exchange *exchange);
void pl_serve_readiness(pl_exchange *exchange);
void pl_serve_metrics(pl_exchange *exchange);

#endif
