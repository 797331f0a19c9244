/* Products of vectors, and of small dense matrices stored by rows. */
#ifndef PL_PRODUCT_H
#define PL_PRODUCT_H

#include <stdbool.h>

/* Four doubles at any address. GCC's own vectorized sums end slowly, which short ones feel. */
typedef double pl_lanes __attribute__((vector_size(32), aligned(8), may_alias));

static inline double pl_dot(int size, const double *a, const double *b)
{
    pl_lanes even = {0}, odd = {0};
    int i = 0;
    for (; i + 8 <= size; i += 8) {
        even += *(const pl_lanes *)(a + i) * *(const pl_lanes *)(b + i);
        odd += *(const pl_lanes *)(a + i + 4) * *(const pl_lanes *)(b + i + 4);
    }
    even += odd;
    double sum = (even[0] + even[2]) + (even[1] + even[3]);
    for (; i < size; i++)
        sum += a[i] * b[i];
    return sum;
}

/* sum += factor x */
static inline void pl_add_multiple(int size, double factor, const double *restrict x,
                                   double *restrict sum)
{
    for (int i = 0; i < size; i++)
        sum[i] += factor * x[i];
}

typedef struct pl_matrix {
    const double *entries;
    int rows, columns; /* after any transposition */
    bool transposed;
} pl_matrix;

static inline pl_matrix pl_matrix_of(const double *entries, int rows, int columns)
{
    return (pl_matrix){entries, rows, columns, false};
}

static inline pl_matrix pl_transpose(pl_matrix matrix)
{
    return (pl_matrix){matrix.entries, matrix.columns, matrix.rows, !matrix.transposed};
}

/* Writes the product to `room`, and gives it. */
pl_matrix pl_product(pl_matrix left, pl_matrix right, double *room);

/* sum += factor left right */
void pl_add_product(double factor, pl_matrix left, pl_matrix right, double *sum);

#endif
