#include "solvers/round/hp/form.h"

#include <string.h>

enum { TILE_ROWS = 4, TILE_LANES = 3 };

/* The block of the matrix between two fields, as a sum of products of tables. */
typedef struct block {
    int points, count; /* count: the parts of the row field that take part */
    int width;         /* of `right` */
    pl_rows left[HP_PARTS];
    _Alignas(32) double right[HP_PARTS * HP_MAX_POINTS * HP_MAX_SHAPES];
} block;

static inline int pair_place(const hp_form *form, int one, int other)
{
    int larger = one > other ? one : other, smaller = one + other - larger;
    return (larger * (larger + 1) / 2 + smaller) * form->points;
}

void hp_form_clear(hp_form *form, int points)
{
    form->points = points;
    memset(form->used, 0, sizeof form->used);
}

double *hp_form_pair(hp_form *form, int one, int other)
{
    form->used[one] |= 1U << other;
    form->used[other] |= 1U << one;
    return form->weights + pair_place(form, one, other);
}

PL_VECTORIZED
void hp_form_add_square(hp_form *form, const double *modulus, const hp_strain *strain)
{
    int points = form->points;
    for (int i = 0; i < strain->count; i++) {
        for (int j = 0; j <= i; j++) {
            int one = strain->terms[i].variable, other = strain->terms[j].variable;
            const double *first = strain->terms[i].function, *second = strain->terms[j].function;
            double constant = strain->terms[i].constant * strain->terms[j].constant;
            if (one == other && i != j)
                constant *= 2;
            bool is_new = !(form->used[one] >> other & 1);
            double *weights = hp_form_pair(form, one, other);
            for (int q = 0; q < points; q += PL_LANE) {
                pl_lane term = constant * PL_LANE_AT(modulus + q) * PL_LANE_AT(first + q) *
                               PL_LANE_AT(second + q);
                if (!is_new)
                    term += PL_LANE_AT(weights + q);
                PL_LANE_AT(weights + q) = term;
            }
        }
    }
}

static inline int first_variable(int field)
{
    return field == 0 ? 0 : hp_stretch_variable(field, HP_VALUE);
}

PL_INLINE pl_rows part_of(const hp_family *family, int part, int points)
{
    return (pl_rows){family->by_point.data + part * points * family->by_point.stride,
                     family->by_point.stride};
}

PL_INLINE void weigh(pl_rows table, const double *weights, int points, int width, bool add,
                     double *out)
{
    for (int j = 0; j < width; j += PL_LANE) {
        for (int q = 0; q < points; q++) {
            pl_lane term = weights[q] * PL_LANE_AT(table.data + q * table.stride + j);
            if (add)
                term += PL_LANE_AT(out + q * width + j);
            PL_LANE_AT(out + q * width + j) = term;
        }
    }
}

/* For each part of the row field, weighs the column field's tables into one. */
PL_INLINE void prepare(const hp_form *form, const hp_family *rows, int first_row,
                       const hp_family *columns, int first_column, block *out)
{
    int points = out->points = form->points;
    out->count = 0;
    for (int part = 0; part < rows->parts; part++) {
        unsigned partners = form->used[first_row + part] >> first_column;
        double *right = out->right + out->count * points * out->width;
        bool any = false;
        for (int other = 0; other < columns->parts; other++) {
            if (!(partners >> other & 1))
                continue;
            const double *weights =
                form->weights + pair_place(form, first_row + part, first_column + other);
            if (any)
                weigh(part_of(columns, other, points), weights, points, out->width, true, right);
            else
                weigh(part_of(columns, other, points), weights, points, out->width, false, right);
            any = true;
        }
        if (any)
            out->left[out->count++] = part_of(rows, part, points);
    }
}

PL_INLINE void multiply_tile(const block *self, int row, int column, int lanes, double *out)
{
    pl_lane sums[TILE_ROWS][TILE_LANES] = {{{0}}};
    const double *right = self->right + column;
    for (int part = 0; part < self->count; part++) {
        const double *left = self->left[part].data + row;
        for (int q = 0; q < self->points; q++) {
            for (int i = 0; i < TILE_ROWS; i++)
                for (int lane = 0; lane < lanes; lane++)
                    sums[i][lane] += left[i] * PL_LANE_AT(right + lane * PL_LANE);
            left += self->left[part].stride;
            right += self->width;
        }
    }
    for (int i = 0; i < TILE_ROWS; i++)
        for (int lane = 0; lane < lanes; lane++)
            PL_LANE_AT(out + i * HP_MAX_SHAPES + column + lane * PL_LANE) = sums[i][lane];
}

/* Four rows of the block, up to a column. */
PL_INLINE void multiply_strip(const block *self, int row, int end, double *strip)
{
    for (int column = 0, lanes; column < end; column += lanes * PL_LANE) {
        int left = (end - column) / PL_LANE;
        if (left == 1)
            multiply_tile(self, row, column, lanes = 1, strip);
        else if (left == 2 || left == 4)
            multiply_tile(self, row, column, lanes = 2, strip);
        else
            multiply_tile(self, row, column, lanes = 3, strip);
    }
}

PL_INLINE void add_block(const block *self, const hp_layout *layout, int row_field,
                         int column_field, double *matrix)
{
    const int *rows = layout->places[row_field], *columns = layout->places[column_field];
    int row_count = layout->counts[row_field], stride = layout->stride;
    bool diagonal = row_field == column_field;
    int column_count = layout->counts[column_field], lower = 0;
    _Alignas(32) double strip[TILE_ROWS * HP_MAX_SHAPES];
    for (int i = 0; i < row_count; i++) {
        if (i % TILE_ROWS == 0)
            multiply_strip(self, i, diagonal ? i + TILE_ROWS : self->width, strip);
        const double *entries = strip + i % TILE_ROWS * HP_MAX_SHAPES;
        /* Places ascend, so the entries of the lower triangle come first. */
        while (lower < column_count && columns[lower] <= rows[i])
            lower++;
        for (int j = 0; j < lower; j++)
            matrix[rows[i] * stride + columns[j]] += entries[j];
        for (int j = lower; j < column_count && !diagonal; j++)
            matrix[columns[j] * stride + rows[i]] += entries[j];
    }
}

PL_VECTORIZED
void hp_form_assemble(const hp_form *form, const hp_layout *layout, const hp_family *bending,
                      const hp_family *stretch, double *matrix)
{
    block product;
    for (int row = 0; row < layout->fields; row++) {
        for (int column = 0; column <= row; column++) {
            product.width = pl_padded(layout->counts[column]);
            prepare(form, row ? stretch : bending, first_variable(row), column ? stretch : bending,
                    first_variable(column), &product);
            if (product.count > 0)
                add_block(&product, layout, row, column, matrix);
        }
    }
}
