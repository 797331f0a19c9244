/* Serves the files that are compiled into the binary. */
#ifndef PL_PAGES_H
#define PL_PAGES_H

#include "server/http/exchange.h"

/* An answer for each row of pl_assets, in one block to free. NULL without memory. */
pl_answer *pl_new_asset_answers(void);

/* The row, or -1. */
int pl_find_asset(const char *path);

void pl_serve_asset(pl_exchange *exchange);

#endif
