#include "solvers/numerics/quadrature.h"

#include <assert.h>
#include <math.h>
#include <pthread.h>

#include "solvers/numerics/basis.h"

enum { TABLE_SIZE = PL_MAX_GAUSS_POINTS * (PL_MAX_GAUSS_POINTS + 1) / 2 };

static double points[TABLE_SIZE], weights[TABLE_SIZE];

static int first_of(int count)
{
    return count * (count - 1) / 2;
}

static void tabulate_rule(int count)
{
    double legendre[PL_MAX_GAUSS_POINTS + 1];
    for (int i = 0; i < (count + 1) / 2; i++) {
        double x = cos(M_PI * (i + 0.75) / (count + 0.5)), slope = 1;
        for (int newton_step = 0; newton_step < 6; newton_step++) {
            pl_legendre(count, x, legendre);
            slope = count * (x * legendre[count] - legendre[count - 1]) / (x * x - 1);
            x -= legendre[count] / slope;
        }
        int left = first_of(count) + i, right = first_of(count) + count - 1 - i;
        points[left] = -x;
        points[right] = left == right ? 0 : x;
        weights[left] = weights[right] = 2 / ((1 - x * x) * slope * slope);
    }
}

static void tabulate(void)
{
    for (int count = 1; count <= PL_MAX_GAUSS_POINTS; count++)
        tabulate_rule(count);
}

pl_gauss_rule pl_gauss(int count)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    assert(count >= 1 && count <= PL_MAX_GAUSS_POINTS);
    pthread_once(&once, tabulate);
    return (pl_gauss_rule){count, points + first_of(count), weights + first_of(count)};
}
