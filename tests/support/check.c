#include "tests/support/check.h"

pl_work *fresh_work(void)
{
    static pl_work work;
    pl_work_destroy(&work);
    pl_work_init(&work);
    return &work;
}

void check_near(double got, double wanted, double room, const char *what, const char *file,
                int line)
{
    if (fabs(got - wanted) <= room)
        return;
    print_error("%s is %.12g, not %.12g within %.3g\n", what, got, wanted, room);
    _fail(file, line);
}

void check_ok(pl_status status, const pl_work *work, const char *file, int line)
{
    if (status == PL_OK)
        return;
    print_error("status %d: %s %s\n", status, work->field, work->reason);
    _fail(file, line);
}

double draw_uniform(uint64_t *seed, double low, double high)
{
    /* SplitMix64 */
    uint64_t bits = *seed += 0x9E3779B97F4A7C15U;
    bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9U;
    bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EBU;
    return low + (high - low) * ldexp((double)((bits ^ (bits >> 31)) >> 11), -53);
}

double draw_logarithmic(uint64_t *seed, double low, double high)
{
    return exp(draw_uniform(seed, log(low), log(high)));
}

int draw_below(uint64_t *seed, int count)
{
    return (int)draw_uniform(seed, 0, count);
}
