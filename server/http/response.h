/* Puts an exchange's reply on the wire, with the headers that every route shares. */
#ifndef PL_RESPONSE_H
#define PL_RESPONSE_H

#include "server/http/exchange.h"

enum MHD_Result pl_send_response(pl_exchange *exchange);

/* For a request that could not even get an exchange. */
enum MHD_Result pl_send_no_memory(struct MHD_Connection *connection);

void pl_forget_ready_hits(pl_service *service);

/* Releases the reply, sent or not. */
void pl_end_response(pl_exchange *exchange);

#endif
