/* Large deflection, by Newton's method with a line search on the potential energy.
 *
 * Going downhill leads to a stable state, as a real plate would. After every trial move the
 * in-plane fields are brought back to equilibrium, which is a linear problem with a constant
 * matrix; without that the stiff membrane would veto all but tiny moves. */
#include <string.h>

#include "solvers/rectangular/ritz/equilibrium.h"
#include "solvers/rectangular/ritz/tangent.h"

enum { MOST_ITERATIONS = 80, MOST_HALVINGS = 30 };

static const double LOAD_GROWTH = 2.5;        /* from one step to the next */
static const double PASSING_TOLERANCE = 1e-2; /* on the way to the full load */

typedef struct newton {
    int size;
    size_t bytes; /* of a vector */
    pl_body body;
    pl_space in_plane;
    pl_tangent tangent, membrane;
    int negatives;       /* of the factored tangent */
    double *load, level; /* `level` times the load acts */
    double *state, *residual, energy;
    double *direction, *origin;
} newton;

static pl_status evaluate(newton *run, pl_work *work)
{
    PL_TRY(pl_body_forces(&run->body, run->state, work, run->residual, &run->energy));
    for (int i = 0; i < run->size; i++)
        run->residual[i] = run->level * run->load[i] - run->residual[i];
    run->energy -= run->level * pl_dot(run->size, run->load, run->state);
    return PL_OK;
}

static pl_status relax_membrane(newton *run, pl_work *work)
{
    int first = run->size - run->in_plane.unknowns;
    PL_TRY(evaluate(run, work));
    pl_tangent_solve(&run->membrane, run->residual + first);
    pl_add_multiple(run->in_plane.unknowns, 1, run->residual + first, run->state + first);
    return evaluate(run, work);
}

static pl_status factor(newton *run, pl_work *work)
{
    return pl_frontal_factor(&run->tangent.frontal, pl_tangent_matrices(&run->tangent), work,
                             &run->negatives);
}

/* Gives the slope of the energy along the new direction, which is about the squared error. */
static double find_direction(newton *run)
{
    memcpy(run->direction, run->residual, run->bytes);
    pl_tangent_solve(&run->tangent, run->direction);
    return pl_dot(run->size, run->direction, run->residual);
}

static pl_status go_downhill(newton *run, double slope, double *length, pl_work *work)
{
    double before = run->energy;
    memcpy(run->origin, run->state, run->bytes);
    *length = 1;
    for (int halving = 0; halving < MOST_HALVINGS; halving++, *length /= 2) {
        memcpy(run->state, run->origin, run->bytes);
        pl_add_multiple(run->size, *length, run->direction, run->state);
        PL_TRY(relax_membrane(run, work));
        if (run->energy <= before - 0.1 * *length * slope + 1e-10 * fabs(before))
            return PL_OK;
    }
    return pl_fail(work, PL_NO_CONVERGENCE, "No equilibrium was found at %.3g of the load.",
                   run->level);
}

/* The factor is kept for as long as each step gains a digit. */
static pl_status converge(newton *run, double tolerance, pl_work *work)
{
    double before = 0, length = 0;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
        double slope = length == 1 ? find_direction(run) : INFINITY, scale = fabs(run->energy);
        bool stalled = false;
        if (slope > tolerance * tolerance * scale && slope > 0.02 * before) {
            PL_TRY(factor(run, work));
            slope = find_direction(run);
            stalled = iteration > 0 && slope > 0.25 * before && slope < 1e-16 * scale;
        }
        /* A saddle is no place to rest unless it is an exact one. */
        double goal = run->negatives > 0 ? fmin(tolerance, 1e-7) : tolerance;
        if (slope <= goal * goal * scale || stalled) {
            pl_add_multiple(run->size, 1, run->direction, run->state);
            return evaluate(run, work);
        }
        PL_TRY(go_downhill(run, slope, &length, work));
        before = slope;
    }
    return pl_fail(work, PL_NO_CONVERGENCE,
                   "No equilibrium was found at %.3g of the load: the plate is probably wrinkling. "
                   "Lower the load, or thicken the plate.",
                   run->level);
}

static void scale_state(newton *run, double ratio)
{
    for (int i = 0; i < run->size; i++)
        run->state[i] *= ratio;
}

/* Starts from the linear shape, at the load that gives it the depth of the section. */
static pl_status follow_from_rest(newton *run, pl_work *work)
{
    PL_TRY(evaluate(run, work));
    PL_TRY(factor(run, work));
    find_direction(run);
    memcpy(run->state, run->direction, run->bytes);
    PL_TRY(evaluate(run, work));
    run->level = fmin(1, run->body.space->plate->wall.depth / run->body.deflection);
    if (!(run->level > 1e-15))
        return pl_fail(work, PL_NO_CONVERGENCE,
                       "The load is beyond all that the plate could carry. Check its unit.");
    scale_state(run, run->level);
    while (run->level < 1) {
        PL_TRY(relax_membrane(run, work));
        PL_TRY(converge(run, PASSING_TOLERANCE, work));
        double growth = fmin(LOAD_GROWTH, 1 / run->level);
        run->level = growth < LOAD_GROWTH ? 1 : run->level * growth;
        scale_state(run, cbrt(growth)); /* as a membrane would */
    }
    return PL_OK;
}

static pl_status prepare(newton *run, pl_solution *solution, pl_work *work)
{
    const pl_space *space = &solution->space;
    run->size = space->unknowns;
    run->bytes = sizeof(double) * (size_t)run->size;
    run->state = solution->state;
    run->level = 1;
    run->in_plane = pl_space_in_plane(space);
    PL_ALLOC(work, run->load, run->size);
    PL_ALLOC(work, run->residual, run->size);
    PL_ALLOC(work, run->direction, run->size);
    PL_ALLOC(work, run->origin, run->size);
    pl_ritz_add_load(space, &space->plate->problem->preload, run->load);
    pl_ritz_add_load(space, &space->plate->problem->load,
                     solution->step ? solution->step : run->load);
    PL_TRY(pl_body_build(space, work, &run->body));
    PL_TRY(pl_tangent_build(&run->body, space, work, &run->tangent));
    PL_TRY(pl_tangent_build(&run->body, &run->in_plane, work, &run->membrane));
    return pl_frontal_factor(&run->membrane.frontal, pl_tangent_matrices(&run->membrane), work,
                             &run->negatives);
}

pl_status pl_ritz_large_equilibrium(pl_solution *solution, double tolerance, pl_work *work,
                                    bool *stable)
{
    newton *run;
    PL_ALLOC(work, run, 1);
    PL_TRY(prepare(run, solution, work));
    if (pl_dot(run->size, run->state, run->state) == 0)
        PL_TRY(follow_from_rest(run, work));
    PL_TRY(relax_membrane(run, work));
    PL_TRY(converge(run, tolerance, work));
    if (solution->step) {
        PL_TRY(factor(run, work));
        pl_tangent_solve(&run->tangent, solution->step);
    }
    *stable = run->negatives == 0;
    return PL_OK;
}
