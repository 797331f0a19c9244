/* Requests as queries, with select and format. */
#include "tests/fuzz/target.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    try_call(data, size, true, NULL, 0);
    return 0;
}
