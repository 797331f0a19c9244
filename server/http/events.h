/* A job's state as JSON, and as a stream of server-sent events. */
#ifndef PL_EVENTS_H
#define PL_EVENTS_H

#include "server/http/exchange.h"

void pl_append_job_state(pl_buffer *json, const char *id, const pl_job_report *report);

/* Sends the state now and whenever it has changed, until the job ends or the server stops. */
void pl_respond_with_events(pl_exchange *exchange, const char *id, const pl_job_report *report);

#endif
