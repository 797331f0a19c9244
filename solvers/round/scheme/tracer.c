#include "solvers/round/scheme/tracer.h"

#include <string.h>

#include "solvers/numerics/roots.h"

enum { MOST_ITERATIONS = 10, MOST_STEPS = 3000 };

/* Step lengths are shares of 1 + the length of the state. */
static const double USUAL_STEP = 0.15, STIFFENING_STEP = 1, CAUTIOUS_STEP = 2e-4,
                    SHORTEST_STEP = 1e-10;
/* The least cosine between the tangents at a step's ends. */
static const double USUAL_TURN = 0.98, STIFFENING_TURN = 0.8;
/* Newton's last correction: as a share of the step, or of the state where that is reported. */
static const double STEP_TOLERANCE = 1e-4, STATE_TOLERANCE = 1e-9;

static void fill_factors(pl_stage stage, double complex factor, double complex *factors)
{
    for (pl_stage other = 0; other < PL_STAGES; other++)
        factors[other] = other == stage ? factor : other < stage;
}

static void residual(const void *context, const double complex *z, double complex factor,
                     double complex *out)
{
    const pl_tracer *tracer = context;
    double complex factors[PL_STAGES];
    fill_factors(tracer->stage, factor, factors);
    tracer->scheme.residual(tracer->scheme.model, z, factors, out);
}

static const pl_nodal *tabulate(pl_tracer *tracer, const double *z, double factor)
{
    double complex factors[PL_STAGES];
    fill_factors(tracer->stage, factor, factors);
    tracer->scheme.tabulate(tracer->scheme.model, z, factors, tracer->nodal.values);
    return &tracer->nodal;
}

const pl_nodal *pl_tracer_tabulate(pl_tracer *tracer, const pl_trace_point *point)
{
    return tabulate(tracer, point->z, point->factor);
}

static double dot(const pl_tracer *tracer, const double *one, const double *other)
{
    double sum = 0;
    for (int i = 0; i < tracer->scheme.size; i++)
        sum += tracer->scheme.weights[i] * one[i] * other[i];
    return sum;
}

static double length_of(const pl_tracer *tracer, const double *z, double factor)
{
    return sqrt(dot(tracer, z, z) + tracer->factor_weight * factor * factor);
}

/* The part of a move along the anchor's tangent. */
static double along_anchor(const pl_tracer *tracer, const double *z, double factor)
{
    const pl_trace_point *anchor = &tracer->anchor;
    return dot(tracer, anchor->tangent, z) + tracer->factor_weight * anchor->rate * factor;
}

static void copy_point(const pl_tracer *tracer, pl_trace_point *to, const pl_trace_point *from)
{
    size_t bytes = (size_t)tracer->scheme.size * sizeof *to->z;
    double *z = memcpy(to->z, from->z, bytes), *tangent = memcpy(to->tangent, from->tangent, bytes);
    *to = *from;
    to->z = z;
    to->tangent = tangent;
}

/* The solution a distance along the point's tangent, off the path. */
static const pl_nodal *tabulate_beside(pl_tracer *tracer, const pl_trace_point *point,
                                       double distance)
{
    double *z = tracer->system.correction;
    for (int i = 0; i < tracer->scheme.size; i++)
        z[i] = point->z[i] + distance * point->tangent[i];
    return tabulate(tracer, z, point->factor + distance * point->rate);
}

void pl_tracer_add_derivative(pl_tracer *tracer, const pl_trace_point *point, double weight,
                              pl_nodal *sum)
{
    double move = 1e-5 * (1 + length_of(tracer, point->z, 0));
    pl_nodal_add(sum, weight / (2 * move), tabulate_beside(tracer, point, move));
    pl_nodal_add(sum, -weight / (2 * move), tabulate_beside(tracer, point, -move));
}

/* Takes the tangent and determinant from the last linearization. */
static void take_tangent(const pl_tracer *tracer, double direction, pl_trace_point *point)
{
    const pl_band_system *system = &tracer->system;
    point->rate = copysign(1 / length_of(tracer, system->drift, 1), direction);
    for (int i = 0; i < tracer->scheme.size; i++)
        point->tangent[i] = point->rate * system->drift[i];
    point->sign = system->sign;
    point->log_determinant = system->log_determinant;
}

/* Newton from the guess in *point, within its plane normal to the anchor's tangent. */
static bool correct(pl_tracer *tracer, double tolerance, pl_trace_point *point)
{
    pl_band_system *system = &tracer->system;
    double last = INFINITY;
    for (int i = 0; i < MOST_ITERATIONS; i++) {
        if (pl_check_deadline(tracer->work) != PL_OK ||
            !pl_band_system_linearize(system, point->z, point->factor))
            return false;
        double direction = along_anchor(tracer, system->drift, 1);
        double rise = -along_anchor(tracer, system->correction, 0) / direction;
        for (int j = 0; j < tracer->scheme.size; j++) {
            system->correction[j] += rise * system->drift[j];
            point->z[j] += system->correction[j];
        }
        point->factor += rise;
        double moved = length_of(tracer, system->correction, rise);
        double size = length_of(tracer, point->z, point->factor);
        bool at_round_off = moved > last / 2 && moved < 100 * STATE_TOLERANCE * size;
        if (moved <= fmax(tolerance, STATE_TOLERANCE * size) || at_round_off) {
            take_tangent(tracer, direction, point);
            return true;
        }
        if (!(moved < 2 * last))
            return false;
        last = moved;
    }
    return false;
}

static pl_status give_up(pl_tracer *tracer)
{
    static const char *const STAGE_NAMES[] = {"pretension", "preload", "load"};
    PL_TRY(pl_check_deadline(tracer->work));
    return pl_fail(tracer->work, PL_NO_CONVERGENCE,
                   "The method finds no equilibrium beyond %.4g times the %s. Use method \"auto\".",
                   tracer->anchor.factor, STAGE_NAMES[tracer->stage]);
}

/* The equilibrium at s within the step, guessed from the cubic through its two ends. */
static pl_status solve_within(pl_tracer *tracer, double s)
{
    const pl_trace_point *a = &tracer->anchor, *b = &tracer->end;
    pl_trace_point *point = &tracer->found;
    double t = s / b->s, blend = t * t * (3 - 2 * t), leaving = s * (1 - t) * (1 - t);
    double arriving = s * t * (t - 1) / along_anchor(tracer, b->tangent, b->rate);
    for (int i = 0; i < tracer->scheme.size; i++)
        point->z[i] = a->z[i] + blend * (b->z[i] - a->z[i]) + leaving * a->tangent[i] +
                      arriving * b->tangent[i];
    point->factor =
        a->factor + blend * (b->factor - a->factor) + leaving * a->rate + arriving * b->rate;
    point->s = s;
    return correct(tracer, 0, point) ? PL_OK : give_up(tracer);
}

typedef struct search {
    pl_tracer *tracer;
    pl_trace_measure measure;
    const void *context;
    double target, near_enough;
} search;

static double miss_of(const search *self, const pl_trace_point *point)
{
    double miss = self->measure(self->tracer, point, self->context) - self->target;
    return fabs(miss) <= self->near_enough ? 0 : miss;
}

static pl_status miss_at(void *context, double s, double *miss)
{
    const search *self = context;
    PL_TRY(solve_within(self->tracer, s));
    *miss = miss_of(self, &self->tracer->found);
    return PL_OK;
}

/* Leaves in `found` the point between the two, if any, where the measure meets its target. */
static pl_status locate(search *self, const pl_trace_point *from, const pl_trace_point *to,
                        bool *crosses)
{
    pl_tracer *tracer = self->tracer;
    pl_sample first = {from->s, miss_of(self, from)}, last = {to->s, miss_of(self, to)};
    *crosses = first.value == 0 || last.value == 0 || (first.value < 0) != (last.value < 0);
    if (first.value == 0 || last.value == 0) {
        copy_point(tracer, &tracer->found, first.value == 0 ? from : to);
    } else if (*crosses) {
        double s;
        tracer->found.s = NAN;
        PL_TRY(pl_find_root(miss_at, self, first, last, 1e-11 * to->s, tracer->work, &s));
        if (s != tracer->found.s)
            PL_TRY(solve_within(tracer, s));
    }
    return PL_OK;
}

pl_status pl_tracer_find(pl_tracer *tracer, pl_trace_measure measure, const void *context,
                         double target, bool *crosses)
{
    search self = {tracer, measure, context, target, 1e-12 * fabs(target)};
    return locate(&self, &tracer->from, &tracer->to, crosses);
}

double pl_trace_factor(pl_tracer *tracer, const pl_trace_point *point, const void *unused)
{
    (void)tracer, (void)unused;
    return point->factor;
}

/* Zero at a limit point: the load's rate, as a share of its change over the step. */
static double load_rate(pl_tracer *tracer, const pl_trace_point *point, const void *unused)
{
    (void)unused;
    return point->rate / fabs(tracer->end.rate - tracer->anchor.rate);
}

/* Zero at a bifurcation. */
static double determinant(pl_tracer *tracer, const pl_trace_point *point, const void *unused)
{
    (void)unused;
    return point->sign * exp(point->log_determinant - tracer->anchor.log_determinant);
}

static bool is_flat(pl_tracer *tracer, const pl_trace_point *point)
{
    return tracer->problem->rise == 0 &&
           fabs(pl_nodal_extreme(pl_tracer_tabulate(tracer, point), PL_NODE_SLOPE)) < 1e-16;
}

/* Tries a step of the given length into `end`, and says what lies on it. The determinant and the
 * load's rate change sign together at a limit point. The determinant alone means a bifurcation if
 * the plate is flat, and otherwise a jump to a neighboring branch. */
static bool try_step(pl_tracer *tracer, double step)
{
    const pl_trace_point *anchor = &tracer->anchor;
    pl_trace_point *end = &tracer->end;
    for (int i = 0; i < tracer->scheme.size; i++)
        end->z[i] = anchor->z[i] + step * anchor->tangent[i];
    end->factor = anchor->factor + step * anchor->rate;
    end->s = step;
    if (!correct(tracer, STEP_TOLERANCE * step, end))
        return false;
    double least_cosine = tracer->only_stiffens ? STIFFENING_TURN : USUAL_TURN;
    if (along_anchor(tracer, end->tangent, end->rate) < least_cosine)
        return false;
    double *chord = tracer->system.correction;
    for (int i = 0; i < tracer->scheme.size; i++)
        chord[i] = end->z[i] - anchor->z[i];
    if (step < least_cosine * length_of(tracer, chord, end->factor - anchor->factor))
        return false;
    bool turns = (end->rate < 0) != (anchor->rate < 0), singular = end->sign != anchor->sign;
    tracer->event = turns ? PL_TRACE_LIMIT : singular ? PL_TRACE_BRANCH : PL_TRACE_PLAIN;
    return turns == singular || (singular && is_flat(tracer, anchor) && is_flat(tracer, end));
}

/* A falling determinant is extrapolated to its zero. Going half as far again crosses a simple zero
 * but stops short of two that lie close together. */
static void plan_next_step(pl_tracer *tracer)
{
    double taken = tracer->end.s, size = 1 + length_of(tracer, tracer->end.z, 0);
    double fall = tracer->anchor.log_determinant - tracer->end.log_determinant;
    tracer->step = 2 * taken;
    if (fall > 0 && tracer->event == PL_TRACE_PLAIN && !tracer->only_stiffens)
        tracer->step = fmin(tracer->step, fmax(1.5 * taken / expm1(fall), CAUTIOUS_STEP * size));
}

static pl_status take_step(pl_tracer *tracer)
{
    const pl_trace_point *anchor = &tracer->anchor;
    double size = 1 + length_of(tracer, anchor->z, 0);
    double step = fmin(fmin(tracer->step, tracer->longest_step),
                       size * (tracer->only_stiffens ? STIFFENING_STEP : USUAL_STEP));
    if (anchor->rate > 0 && anchor->factor < tracer->aim)
        step = fmin(step, (1.05 * tracer->aim - anchor->factor) / anchor->rate);
    if (++tracer->steps > MOST_STEPS)
        return give_up(tracer);
    while (!try_step(tracer, step)) {
        step /= 2;
        if (!(step > SHORTEST_STEP * size) || pl_check_deadline(tracer->work) != PL_OK)
            return give_up(tracer);
    }
    tracer->length += step;
    plan_next_step(tracer);
    return PL_OK;
}

/* Turns the anchor's tangent into the buckling mode, downward, by inverse iteration. */
static pl_status switch_branch(pl_tracer *tracer)
{
    pl_trace_point *anchor = &tracer->anchor;
    double *mode = anchor->tangent;
    if (!pl_band_system_linearize(&tracer->system, anchor->z, anchor->factor))
        return give_up(tracer);
    for (int i = 0; i < tracer->scheme.size; i++)
        mode[i] = 1 + (double)i / tracer->scheme.size;
    for (int pass = 0; pass < 3; pass++) {
        pl_band_system_solve(&tracer->system, mode);
        double scale = 1 / length_of(tracer, mode, 0);
        for (int i = 0; i < tracer->scheme.size; i++)
            mode[i] *= scale;
    }
    anchor->rate = 0;
    const pl_nodal *bent = tabulate_beside(tracer, anchor, USUAL_STEP);
    if (pl_nodal_extreme(bent, PL_NODE_DEFLECTION) < 0)
        for (int i = 0; i < tracer->scheme.size; i++)
            mode[i] = -mode[i];
    /* A plate's buckled branch is stable, as the flat one was. */
    anchor->sign = tracer->from.sign;
    anchor->log_determinant = -INFINITY;
    tracer->step = USUAL_STEP;
    return PL_OK;
}

/* Poincare's rule. Where the load and its work were rising or falling together, a mode turns
 * unstable at the limit point; otherwise one turns stable. */
static void pass_limit_point(pl_tracer *tracer)
{
    const pl_round_problem *problem = tracer->problem;
    const pl_round_load *load = tracer->stage == PL_STAGE_LOAD ? &problem->load : &problem->preload;
    const double move = 1e-3;
    double work = pl_nodal_work(tabulate_beside(tracer, &tracer->to, move), problem, load);
    work -= pl_nodal_work(tabulate_beside(tracer, &tracer->to, -move), problem, load);
    bool loses = tracer->unstable_modes == 0 || (work < 0) == (tracer->anchor.rate < 0);
    tracer->unstable_modes += loses ? 1 : -1;
    tracer->stable = tracer->unstable_modes == 0;
}

pl_status pl_tracer_advance(pl_tracer *tracer)
{
    if (tracer->event == PL_TRACE_LIMIT) {
        pass_limit_point(tracer);
        copy_point(tracer, &tracer->from, &tracer->to);
        copy_point(tracer, &tracer->to, &tracer->end);
        tracer->event = PL_TRACE_PLAIN;
        return PL_OK;
    }
    copy_point(tracer, &tracer->anchor, &tracer->to);
    tracer->anchor.s = 0;
    if (tracer->event == PL_TRACE_BRANCH)
        PL_TRY(switch_branch(tracer));
    copy_point(tracer, &tracer->from, &tracer->anchor);
    PL_TRY(take_step(tracer));
    if (tracer->event == PL_TRACE_PLAIN) {
        copy_point(tracer, &tracer->to, &tracer->end);
        return PL_OK;
    }
    search critical = {tracer, tracer->event == PL_TRACE_LIMIT ? load_rate : determinant, NULL, 0,
                       1e-9};
    bool crosses;
    PL_TRY(locate(&critical, &tracer->anchor, &tracer->end, &crosses));
    copy_point(tracer, &tracer->to, &tracer->found);
    return PL_OK;
}

pl_status pl_tracer_raise(pl_tracer *tracer, pl_trace_events *events)
{
    *events = (pl_trace_events){NAN, NAN};
    tracer->aim = 1;
    for (;;) {
        PL_TRY(pl_tracer_advance(tracer));
        bool arrived = false;
        if (tracer->stable && tracer->to.factor > tracer->from.factor)
            PL_TRY(pl_tracer_find(tracer, pl_trace_factor, NULL, 1, &arrived));
        if (arrived)
            return PL_OK;
        if (tracer->event == PL_TRACE_LIMIT && isnan(events->snapped_at))
            events->snapped_at = tracer->to.factor;
        if (tracer->event == PL_TRACE_BRANCH && isnan(events->buckled_at))
            events->buckled_at = tracer->to.factor;
    }
}

bool pl_tracer_jump(pl_tracer *tracer, const pl_nodes *coarse, const double *z)
{
    int stride = tracer->scheme.per_node;
    if (!tracer->only_stiffens || stride == 0)
        return false;
    pl_nodes_halve(coarse, stride, z, tracer->found.z);
    tracer->found.factor = 1;
    memset(tracer->anchor.tangent, 0, (size_t)tracer->scheme.size * sizeof *z);
    tracer->anchor.rate = 1;
    return correct(tracer, 0, &tracer->found) && tracer->found.sign == tracer->to.sign;
}

/* Starts the stage from the state in `found`. */
static pl_status begin_stage(pl_tracer *tracer, pl_stage stage)
{
    tracer->stage = stage;
    tracer->event = PL_TRACE_PLAIN;
    tracer->length = 0;
    tracer->aim = INFINITY;
    tracer->step = tracer->only_stiffens ? STIFFENING_STEP : USUAL_STEP / 2;
    pl_trace_point *start = &tracer->to;
    copy_point(tracer, start, &tracer->found);
    start->factor = start->s = 0;
    if (!pl_band_system_linearize(&tracer->system, start->z, 0))
        return give_up(tracer);
    /* The factor counts for little in the arclength, unless it moves nothing else. */
    double response = dot(tracer, tracer->system.drift, tracer->system.drift);
    tracer->factor_weight = response > 1e-200 ? 1e-8 * response : 1;
    take_tangent(tracer, 1, start);
    copy_point(tracer, &tracer->from, start);
    return PL_OK;
}

static bool compresses(const pl_round_load *load)
{
    return load->edge_compression > 0 || load->inner_edge_compression != 0;
}

/* Such a plate has no critical point on its symmetric path, and takes long steps. */
static bool only_stiffens(const pl_round_problem *problem)
{
    return problem->rise == 0 && problem->pretension >= 0 && !compresses(&problem->load) &&
           !compresses(&problem->preload);
}

pl_status pl_tracer_start(pl_tracer *tracer, const pl_scheme_family *family,
                          const pl_round_problem *problem, pl_level level, pl_work *work)
{
    *tracer = (pl_tracer){.problem = problem,
                          .work = work,
                          .stable = true,
                          .longest_step = INFINITY,
                          .only_stiffens = only_stiffens(problem)};
    const pl_scheme *scheme = &tracer->scheme;
    PL_TRY(family->build(problem, level, work, &tracer->scheme));
    pl_band_equations equations = {scheme->size, scheme->below, scheme->above, residual, tracer};
    PL_TRY(pl_band_system_init(&tracer->system, equations, work));
    PL_TRY(pl_nodal_init(&tracer->nodal, &scheme->nodes, work));
    pl_trace_point *points[] = {&tracer->from, &tracer->to,    &tracer->anchor,
                                &tracer->end,  &tracer->found, NULL};
    for (pl_trace_point **point = points; *point; point++) {
        PL_ALLOC(work, (*point)->z, scheme->size);
        PL_ALLOC(work, (*point)->tangent, scheme->size);
    }
    const bool present[] = {problem->pretension != 0,
                            pl_round_load_bends(&problem->preload) ||
                                pl_round_load_stretches(&problem->preload)};
    for (pl_stage stage = PL_STAGE_PRETENSION; stage < PL_STAGE_LOAD; stage++) {
        pl_trace_events events;
        if (!present[stage])
            continue;
        PL_TRY(begin_stage(tracer, stage));
        PL_TRY(pl_tracer_raise(tracer, &events));
        tracer->snapped_early |= !isnan(events.snapped_at);
        tracer->buckled_early |= !isnan(events.buckled_at);
    }
    return begin_stage(tracer, PL_STAGE_LOAD);
}
