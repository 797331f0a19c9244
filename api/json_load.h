/* jansson's parser, made safe against a failed allocation. */
#ifndef PL_JSON_LOAD_H
#define PL_JSON_LOAD_H

#include <jansson.h>

#include "api/buffer.h"

/* As json_loadb. Without memory it gives NULL, sets *out_of_memory and leaves *error unset. */
json_t *pl_load_json(pl_bytes text, size_t flags, json_error_t *error, bool *out_of_memory);

#endif
