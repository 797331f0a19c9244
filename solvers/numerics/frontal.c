#include "solvers/numerics/frontal.h"

#include <string.h>

#include "solvers/numerics/cholesky.h"
#include "solvers/numerics/product.h"

/* A block of cells. Triangles and trapezoids are packed by columns. */
struct pl_front {
    int size, pivots;
    int *unknowns;         /* those eliminated here come first */
    pl_front *children[2]; /* NULL for one cell */
    int cell[2];
    int *cell_places;   /* of one cell's listed unknowns, in this front */
    int *parent_places; /* of the unknowns left over, in the parent */
    size_t factor_at;   /* where its columns of L start */
    size_t stack_at;    /* where its Schur complement waits for the parent */
};

typedef struct planner {
    const pl_cell_grid *grid;
    pl_frontal *frontal;
    int *holders; /* by unknown: how many blocks, not yet joined, have it */
    int *places;  /* by unknown: where it is in the front being planned; else -1 */
    int *members; /* of the front being planned */
    size_t stack_size;
} planner;

static size_t triangle(int size)
{
    return (size_t)size * (size_t)(size + 1) / 2;
}

static int join_children(planner *plan, const pl_front *front)
{
    int count = 0;
    for (int c = 0; c < 2; c++) {
        const pl_front *child = front->children[c];
        for (int i = child->pivots; i < child->size; i++) {
            int unknown = child->unknowns[i];
            if (plan->places[unknown] < 0)
                plan->members[count++] = unknown;
            else
                plan->holders[unknown]--;
            plan->places[unknown] = 0;
        }
    }
    return count;
}

static pl_status look_up(const planner *plan, const int *unknowns, int count, pl_work *work,
                         int **places)
{
    PL_ALLOC(work, *places, count);
    for (int i = 0; i < count; i++)
        (*places)[i] = plan->places[unknowns[i]];
    return PL_OK;
}

/* Orders the members with the pivots first, and notes where the contributions go. */
static pl_status arrange(planner *plan, pl_front *front, pl_work *work)
{
    PL_ALLOC(work, front->unknowns, front->size);
    for (int i = 0; i < front->size; i++)
        front->pivots += plan->holders[plan->members[i]] == 1;
    int next_pivot = 0, next_other = front->pivots;
    for (int i = 0; i < front->size; i++) {
        int unknown = plan->members[i];
        plan->places[unknown] = plan->holders[unknown] == 1 ? next_pivot++ : next_other++;
        front->unknowns[plan->places[unknown]] = unknown;
    }
    if (!front->children[0])
        PL_TRY(look_up(plan, plan->members, front->size, work, &front->cell_places));
    for (int c = 0; c < 2 && front->children[c]; c++) {
        pl_front *child = front->children[c];
        PL_TRY(look_up(plan, child->unknowns + child->pivots, child->size - child->pivots, work,
                       &child->parent_places));
    }
    for (int i = 0; i < front->size; i++)
        plan->places[plan->members[i]] = -1;
    return PL_OK;
}

static pl_status plan_block(planner *plan, const int from[2], const int to[2], size_t stack_at,
                            pl_work *work)
{
    pl_frontal *frontal = plan->frontal;
    pl_front front = {.cell = {from[0], from[1]}, .stack_at = stack_at};
    int along = to[1] - from[1] > to[0] - from[0];
    if (to[along] - from[along] == 1) {
        front.size = plan->grid->list(plan->grid->context, from, plan->members);
    } else {
        int first_to[2] = {to[0], to[1]}, second_from[2] = {from[0], from[1]};
        first_to[along] = second_from[along] = (from[along] + to[along]) / 2;
        PL_TRY(plan_block(plan, from, first_to, stack_at, work));
        pl_front *first = front.children[0] = &frontal->fronts[frontal->front_count - 1];
        PL_TRY(plan_block(plan, second_from, to, stack_at + triangle(first->size - first->pivots),
                          work));
        front.children[1] = &frontal->fronts[frontal->front_count - 1];
        front.size = join_children(plan, &front);
    }
    PL_TRY(arrange(plan, &front, work));

    size_t left_over = triangle(front.size - front.pivots);
    front.factor_at = frontal->entries;
    frontal->entries += triangle(front.size) - left_over;
    if (stack_at + left_over > plan->stack_size)
        plan->stack_size = stack_at + left_over;
    if (front.size > frontal->largest_front)
        frontal->largest_front = front.size;
    frontal->fronts[frontal->front_count++] = front;
    if (frontal->entries * sizeof(double) > work->arena.budget / 3 * 2)
        return pl_fail(work, PL_NO_MEMORY, "The solve needs more memory than it may take.");
    return PL_OK;
}

pl_status pl_frontal_plan(const pl_cell_grid *grid, pl_work *work, pl_frontal *out)
{
    *out = (pl_frontal){.unknowns = grid->unknowns};
    planner plan = {.grid = grid, .frontal = out};
    PL_ALLOC(work, plan.holders, grid->unknowns);
    PL_ALLOC(work, plan.places, grid->unknowns);
    PL_ALLOC(work, plan.members, grid->unknowns);
    PL_ALLOC(work, out->fronts, 2 * grid->cells[0] * grid->cells[1] - 1);
    for (int i = 0; i < grid->unknowns; i++)
        plan.places[i] = -1;
    for (int c = 0; c < grid->cells[0] * grid->cells[1]; c++) {
        int cell[2] = {c / grid->cells[1], c % grid->cells[1]};
        int count = grid->list(grid->context, cell, plan.members);
        for (int i = 0; i < count; i++)
            plan.holders[plan.members[i]]++;
    }
    PL_TRY(plan_block(&plan, (int[]){0, 0}, grid->cells, 0, work));
    PL_ALLOC(work, out->signs, grid->unknowns);
    PL_ALLOC(work, out->dense, out->largest_front * out->largest_front);
    PL_ALLOC(work, out->cell_matrix, grid->most_in_a_cell * grid->most_in_a_cell);
    PL_ALLOC(work, out->stack, plan.stack_size);
    PL_ALLOC(work, out->gathered, out->largest_front);
    return PL_OK;
}

/* Adds values[i] at (places[i], place) of a symmetric matrix stored as its lower triangle. */
static void add_line(double *dense, int size, int place, const int *places, const double *values,
                     int count)
{
    for (int i = 0; i < count; i++) {
        int row = places[i] > place ? places[i] : place, column = places[i] + place - row;
        dense[column * size + row] += values[i];
    }
}

static pl_status assemble(const pl_frontal *frontal, const pl_front *front,
                          pl_cell_matrices matrices)
{
    int size = front->size;
    size_t bytes = sizeof(double) * (size_t)size * (size_t)size;
    memset(frontal->dense, 0, bytes);
    if (!front->children[0]) {
        memset(frontal->cell_matrix, 0, bytes);
        PL_TRY(matrices.fill(matrices.context, front->cell, size, frontal->cell_matrix));
        for (int row = 0; row < size; row++)
            add_line(frontal->dense, size, front->cell_places[row], front->cell_places,
                     frontal->cell_matrix + row * size, row + 1);
        return PL_OK;
    }
    for (int c = 0; c < 2; c++) {
        const pl_front *child = front->children[c];
        const double *column = frontal->stack + child->stack_at;
        const int *places = child->parent_places;
        for (int count = child->size - child->pivots; count > 0; column += count--, places++)
            add_line(frontal->dense, size, *places, places, column, count);
    }
    return PL_OK;
}

static void pack_columns(const double *dense, int size, int from, int to, double *packed)
{
    for (int j = from; j < to; packed += size - j++)
        memcpy(packed, dense + j * size + j, sizeof(double) * (size_t)(size - j));
}

static pl_status sweep(pl_frontal *frontal, pl_cell_matrices matrices, bool keep, pl_work *work,
                       int *negatives)
{
    double *signs = frontal->gathered;
    *negatives = 0;
    for (int f = 0; f < frontal->front_count; f++) {
        const pl_front *front = &frontal->fronts[f];
        PL_TRY(pl_check_deadline(work));
        PL_TRY(assemble(frontal, front, matrices));
        pl_eliminate(front->size, front->pivots, frontal->dense, signs);
        pack_columns(frontal->dense, front->size, front->pivots, front->size,
                     frontal->stack + front->stack_at);
        for (int j = 0; j < front->pivots; j++)
            *negatives += signs[j] < 0;
        if (!keep)
            continue;
        pack_columns(frontal->dense, front->size, 0, front->pivots,
                     frontal->factor + front->factor_at);
        for (int j = 0; j < front->pivots; j++)
            frontal->signs[front->unknowns[j]] = signs[j];
    }
    return PL_OK;
}

pl_status pl_frontal_factor(pl_frontal *frontal, pl_cell_matrices matrices, pl_work *work,
                            int *negatives)
{
    if (!frontal->factor)
        PL_ALLOC(work, frontal->factor, frontal->entries);
    return sweep(frontal, matrices, true, work, negatives);
}

pl_status pl_frontal_count(pl_frontal *frontal, pl_cell_matrices matrices, pl_work *work,
                           int *negatives)
{
    return sweep(frontal, matrices, false, work, negatives);
}

static void gather(const pl_front *front, const double *x, double *local)
{
    for (int i = 0; i < front->size; i++)
        local[i] = x[front->unknowns[i]];
}

static void scatter(const pl_front *front, int count, const double *local, double *x)
{
    for (int i = 0; i < count; i++)
        x[front->unknowns[i]] = local[i];
}

PL_VECTORIZED void pl_frontal_forward(const pl_frontal *frontal, double *x)
{
    double *restrict local = frontal->gathered;
    for (int f = 0; f < frontal->front_count; f++) {
        const pl_front *front = &frontal->fronts[f];
        const double *restrict column = frontal->factor + front->factor_at;
        gather(front, x, local);
        for (int j = 0, size = front->size; j < front->pivots; column += size - j++) {
            double solved = local[j] *= 1 / column[0];
            for (int i = 1; i < size - j; i++)
                local[j + i] -= solved * column[i];
        }
        scatter(front, front->size, local, x);
    }
}

PL_VECTORIZED void pl_frontal_backward(const pl_frontal *frontal, double *x)
{
    double *local = frontal->gathered;
    for (int f = frontal->front_count - 1; f >= 0; f--) {
        const pl_front *front = &frontal->fronts[f];
        int size = front->size;
        const double *column =
            frontal->factor + front->factor_at + triangle(size) - triangle(size - front->pivots);
        gather(front, x, local);
        for (int j = front->pivots - 1; j >= 0; j--) {
            column -= size - j;
            local[j] =
                (local[j] - pl_dot(size - j - 1, column + 1, local + j + 1)) * (1 / column[0]);
        }
        scatter(front, front->pivots, local, x);
    }
}

PL_VECTORIZED void pl_frontal_multiply(const pl_frontal *frontal, double *x)
{
    double *local = frontal->gathered;
    for (int f = 0; f < frontal->front_count; f++) {
        const pl_front *front = &frontal->fronts[f];
        const double *column = frontal->factor + front->factor_at;
        gather(front, x, local);
        for (int j = 0; j < front->pivots; column += front->size - j++)
            local[j] = pl_dot(front->size - j, column, local + j);
        scatter(front, front->pivots, local, x);
    }
}
