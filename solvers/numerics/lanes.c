#include "solvers/numerics/lanes.h"

#include "solvers/numerics/work.h"

PL_INLINE void combine_lanes(pl_rows rows, const double *weights, int count, int lanes, double *out)
{
    pl_lane sums[6] = {{0}};
    for (int k = 0; k < count; k++)
        for (int lane = 0; lane < lanes; lane++)
            sums[lane] += weights[k] * PL_LANE_AT(rows.data + k * rows.stride + lane * PL_LANE);
    for (int lane = 0; lane < lanes; lane++)
        PL_LANE_AT(out + lane * PL_LANE) = sums[lane];
}

PL_VECTORIZED
void pl_combine_rows(pl_rows rows, const double *weights, int count, int width, double *out)
{
    for (int left = width / PL_LANE, taken; left > 0; left -= taken) {
        /* Each constant count gets its own loop, with the sums in registers. */
        if (left >= 6)
            combine_lanes(rows, weights, count, taken = 6, out);
        else if (left >= 3)
            combine_lanes(rows, weights, count, taken = 3, out);
        else if (left == 2)
            combine_lanes(rows, weights, count, taken = 2, out);
        else
            combine_lanes(rows, weights, count, taken = 1, out);
        rows.data += taken * PL_LANE;
        out += taken * PL_LANE;
    }
}

/* Row k times this keeps the entries of its last lane that lie left of the diagonal. */
static const pl_lane LEFT_OF_DIAGONAL[PL_LANE] = {
    {0, 0, 0, 0}, {1, 0, 0, 0}, {1, 1, 0, 0}, {1, 1, 1, 0}};

PL_VECTORIZED
int pl_triangle_eliminate(const pl_triangle *matrix, int first, int end)
{
    double *entries = matrix->entries;
    int stride = matrix->stride, negative = 0;
    for (int k = end - 1; k >= first; k--) {
        double *row = entries + k * stride;
        double inverse = pl_inverse_pivot(row[k]);
        matrix->inverse_pivots[k] = inverse;
        negative += inverse < 0;
        /* From the diagonal outward, so that the next pivot is ready early. */
        for (int j = (k - 1) & -PL_LANE; j >= 0; j -= PL_LANE) {
            pl_lane scaled = PL_LANE_AT(row + j) * inverse;
            for (int i = k - 1; i >= j; i--)
                PL_LANE_AT(entries + i * stride + j) -= row[i] * scaled;
        }
    }
    return negative;
}

PL_VECTORIZED
void pl_triangle_reduce(const pl_triangle *matrix, int first, int end, double *vector)
{
    for (int k = end - 1; k >= first; k--) {
        const double *row = matrix->entries + k * matrix->stride;
        double share = vector[k] * matrix->inverse_pivots[k];
        int last = k & -PL_LANE;
        PL_LANE_AT(vector + last) -= share * (PL_LANE_AT(row + last) * LEFT_OF_DIAGONAL[k - last]);
        for (int j = last - PL_LANE; j >= 0; j -= PL_LANE)
            PL_LANE_AT(vector + j) -= share * PL_LANE_AT(row + j);
    }
}

PL_VECTORIZED
void pl_triangle_substitute(const pl_triangle *matrix, int first, int end, double *vector)
{
    for (int k = first; k < end; k++) {
        const double *row = matrix->entries + k * matrix->stride;
        /* The newest entries are read singly: a lane would wait for their stores. */
        int whole = k < PL_LANE ? 0 : (k - 2) & -PL_LANE;
        pl_lane sums = {0};
        for (int j = 0; j < whole; j += PL_LANE)
            sums += PL_LANE_AT(row + j) * PL_LANE_AT(vector + j);
        double rest = vector[k] - ((sums[0] + sums[1]) + (sums[2] + sums[3]));
        for (int j = whole; j < k; j++)
            rest -= row[j] * vector[j];
        vector[k] = rest * matrix->inverse_pivots[k];
    }
}
