#include "solvers/numerics/product.h"

#include <assert.h>
#include <cblas.h>
#include <string.h>

static int stride(pl_matrix matrix)
{
    return matrix.transposed ? matrix.rows : matrix.columns;
}

void pl_add_product(double factor, pl_matrix left, pl_matrix right, double *sum)
{
    assert(left.columns == right.rows);
    if (left.rows == 0 || left.columns == 0 || right.columns == 0)
        return;
    cblas_dgemm(CblasRowMajor, left.transposed ? CblasTrans : CblasNoTrans,
                right.transposed ? CblasTrans : CblasNoTrans, left.rows, right.columns,
                left.columns, factor, left.entries, stride(left), right.entries, stride(right), 1,
                sum, right.columns);
}

pl_matrix pl_product(pl_matrix left, pl_matrix right, double *room)
{
    memset(room, 0, sizeof(double) * (size_t)left.rows * (size_t)right.columns);
    pl_add_product(1, left, right, room);
    return pl_matrix_of(room, left.rows, right.columns);
}
