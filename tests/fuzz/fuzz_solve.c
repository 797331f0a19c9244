/* Whatever passes validation, through the solvers. */
#include "tests/fuzz/target.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    try_call(data, size, false, PL_JSON, 0.02);
    return 0;
}
