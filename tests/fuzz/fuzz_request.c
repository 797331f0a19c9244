/* The validation of JSON requests: single cases, batches, sweeps and sizing. */
#include "tests/fuzz/target.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    try_call(data, size, false, PL_JSON, 0);
    return 0;
}
