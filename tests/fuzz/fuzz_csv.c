/* Batches as CSV, run briefly, since cells are read and written back as their row is solved. */
#include "tests/fuzz/target.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    try_call(data, size, false, "text/csv", 0.01);
    return 0;
}
