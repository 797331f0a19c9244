/* What the fuzz targets share. Each fuzz_*.c is linked with libFuzzer, or with replay.c. */
#ifndef PL_FUZZ_TARGET_H
#define PL_FUZZ_TARGET_H

#include <stdint.h>

#include "api/task.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* The input is a call as text: "ROUTE?QUERY", a newline, then the body. Opens it and, with
 * case_seconds above 0, runs it. Stops the program unless every refusal is well-formed problem
 * details, every JSON reply parses, and opening the call again gives the same key and slices. */
void try_call(const uint8_t *data, size_t size, bool is_get, const char *content_type,
              double case_seconds);

#endif
