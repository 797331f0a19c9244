/* The symmetric load-deflection curve, with its limit points, its first bifurcation and stops. */
#include "solvers/round/hp/field.h"
#include "solvers/round/hp/refine.h"
#include "solvers/round/hp/signs.h"
#include "solvers/round/hp/stability.h"

/* Steps are shortened to draw a smooth curve; less so through a deep shell's later loops. */
static const double DRAWING_STEP = 0.12, LOOPING_STEP = 0.5;
enum { DRAWN_LIMITS = 3, MOST_LIMITS = 60, POINTS_PER_LOOK = 4 };

/* A load factor or a deflection that the path is to meet. */
typedef struct goal {
    const hp_pass *pass;
    bool of_deflection;
    double value; /* the deflection in m; NaN for no goal */
    bool met;
    pl_curve_point point; /* the first at which it is */
} goal;

typedef struct tracer {
    hp_pass *pass;
    pl_curve curve;
    hp_watch watch;
    goal end, *stops;
    int stop_count;
    int count;      /* points of the curve that belong to the path */
    bool may_go_on; /* the end is only a default, and gives way to a stop beyond it */
    double first_inversion;
    int limit_count;
    int proven; /* points that the watch has passed as stable, but for those past what it found */
    bool incomplete;
    pl_round_state largest; /* the peaks over the whole path, which errors are measured against */
} tracer;

static hp_state state_of(const tracer *self, const pl_curve_point *point)
{
    return hp_state_at(&self->pass->equations, point->x, point->factor);
}

static double excess_over_goal(void *context, const pl_curve_point *point)
{
    const goal *aim = context;
    return (aim->of_deflection ? hp_reference_deflection(aim->pass, point->x) : point->factor) -
           aim->value;
}

/* Where a deflection turns back between two points, it may pass a goal that neither has. */
static bool may_touch(goal *aim, const pl_curve_point *from, const pl_curve_point *to)
{
    if (!aim->of_deflection)
        return false;
    double excess = excess_over_goal(aim, from);
    return hp_reference_deflection(aim->pass, from->tangent) * excess < 0 &&
           hp_reference_deflection(aim->pass, to->tangent) * excess > 0;
}

static double deflection_rate(void *context, const pl_curve_point *point)
{
    return hp_reference_deflection(context, point->tangent);
}

static pl_status seek(tracer *self, const pl_curve_point *from, const pl_curve_point *to, goal *aim)
{
    pl_curve *curve = &self->curve;
    if (aim->met || isnan(aim->value))
        return PL_OK;
    double before = excess_over_goal(aim, from);
    if (before * excess_over_goal(aim, to) > 0 && may_touch(aim, from, to)) {
        PL_TRY(pl_curve_locate(curve, from, to, (pl_event){deflection_rate, self->pass},
                               &self->watch.spare));
        to = &self->watch.spare;
    }
    if (before * excess_over_goal(aim, to) > 0)
        return PL_OK;
    PL_TRY(pl_curve_new_point(curve, &aim->point));
    PL_TRY(pl_curve_locate(curve, from, to, (pl_event){excess_over_goal, aim}, &aim->point));
    aim->point.kind = PL_POINT_REGULAR;
    aim->met = true;
    return PL_OK;
}

/* The farthest of the stops that the path has yet to meet and is heading for, or NULL. */
static const goal *stop_ahead(const tracer *self, const pl_curve_point *point)
{
    const goal *farthest = NULL;
    double longest = 0;
    for (goal *stop = self->stops; stop < self->stops + self->stop_count; stop++) {
        double rate = stop->of_deflection ? deflection_rate(self->pass, point) : point->factor_rate;
        double way = -excess_over_goal(stop, point) / rate;
        if (!stop->met && way > longest && isfinite(way)) {
            farthest = stop;
            longest = way;
        }
    }
    return farthest;
}

/* Whether a path without a goal has ended, or one with a goal has lost it. */
static bool has_run_out(tracer *self, const pl_curve_point *point, hp_glance glance)
{
    const hp_model *model = &self->pass->model;
    double farthest = fmax(0.5, 3 * model->steepest * model->units.slope);
    bool has_goal = !isnan(self->end.value),
         stable = point->kind == PL_POINT_REGULAR && point->negative == 0;

    if (has_goal && !self->end.of_deflection)
        return false;
    if (glance.motion >= 3 * farthest) {
        self->incomplete = has_goal || !stable;
        return true;
    }
    /* A load that does not press a shell flat never turns it inside out. */
    bool finished = glance.inversion >= HP_INSIDE_OUT || glance.motion >= farthest ||
                    (fabs(point->factor) >= 1 && !(glance.inversion > self->first_inversion));
    return !has_goal && stable && finished && !stop_ahead(self, point);
}

/* Meets the goals that lie between a point and the one before. */
static pl_status seek_all(tracer *self, const pl_curve_point *point)
{
    PL_TRY(seek(self, point - 1, point, &self->end));
    const goal *beyond =
        self->may_go_on && self->end.met ? stop_ahead(self, &self->end.point) : NULL;
    if (beyond) {
        self->end = *beyond;
        PL_TRY(seek(self, point - 1, point, &self->end));
    }

    self->may_go_on &= !beyond;
    for (int i = 0; i < self->stop_count; i++)
        PL_TRY(seek(self, point - 1, point, self->stops + i));
    return PL_OK;
}

/* Takes the next point into the path, or ends it. */
static pl_status extend(tracer *self, bool *ended)
{
    pl_curve *curve = &self->curve;
    if (self->count == curve->count)
        PL_TRY(pl_curve_advance(curve));
    pl_curve_point *point = curve->points + self->count;
    hp_state state = state_of(self, point);
    hp_glance glance = hp_glance_at(&self->pass->model, &state);
    self->pass->kinked = glance.radial_crimping >= HP_KINKING;
    if (self->pass->kinked)
        return pl_fail(curve->work, PL_NO_CONVERGENCE,
                       "The core is about to crimp from the start. Stiffen it.");
    if (point->kind != PL_POINT_DEPARTURE)
        PL_TRY(seek_all(self, point));
    if (self->end.met)
        pl_curve_copy_point(curve, &self->end.point, point);
    *ended = self->end.met || has_run_out(self, point, glance);
    bool is_limit = point->kind == PL_POINT_LIMIT;
    bool must_look = *ended || point->kind != PL_POINT_REGULAR;
    if (self->limit_count == 0 && !self->watch.found &&
        (must_look || self->count % POINTS_PER_LOOK == 0)) {
        PL_TRY(hp_watch_point(&self->watch, self->count, must_look));
        self->proven = self->count + 1;
    }
    self->count++;
    self->limit_count += is_limit;
    if (self->limit_count == DRAWN_LIMITS)
        curve->largest_step = LOOPING_STEP * self->pass->pace.largest_step;
    if (self->limit_count == MOST_LIMITS)
        *ended = self->incomplete = true;
    return PL_OK;
}

static pl_status trace(tracer *self)
{
    bool ended = false;
    hp_state start = state_of(self, self->curve.points);
    self->first_inversion = hp_glance_at(&self->pass->model, &start).inversion;
    if (self->pass->model.has_preload)
        PL_TRY(hp_watch_point(&self->watch, 0, true));
    pl_status status = PL_OK;
    for (self->count = 1; !ended && status == PL_OK;)
        status = extend(self, &ended);
    if (status != PL_NO_CONVERGENCE || self->count == 1)
        return status;
    self->incomplete = true;
    if (self->limit_count == 0 && !self->watch.found)
        PL_TRY(hp_watch_point(&self->watch, self->count - 1, true));
    return PL_OK;
}

static pl_status set_goals(tracer *self)
{
    const pl_path_options *options = &self->pass->request->path;
    bool by_deflection = options->at_deflections.count > 0;
    pl_numbers values = by_deflection ? options->at_deflections : options->at_load_factors;
    self->stop_count = values.count;
    PL_ALLOC(self->pass->work, self->stops, values.count);
    for (int i = 0; i < values.count; i++)
        self->stops[i] =
            (goal){.pass = self->pass, .of_deflection = by_deflection, .value = values.values[i]};
    by_deflection = !isnan(options->until_deflection);
    self->end =
        (goal){.pass = self->pass,
               .of_deflection = by_deflection,
               .value = by_deflection ? options->until_deflection : options->until_load_factor};
    self->may_go_on = isnan(self->end.value);
    if (self->may_go_on && self->pass->request->problem.rise == 0)
        self->end.value = 1;
    return PL_OK;
}

/* About the factor at which the path will end, with its sign, so that a short one has points too.
 */
static pl_status expected_factor(tracer *self, double *factor)
{
    *factor = isnan(self->end.value) || self->end.value == 0 ? INFINITY : self->end.value;
    if (!self->end.of_deflection)
        return PL_OK;
    hp_state linear;
    PL_TRY(hp_linearize_preloaded(self->pass, &linear));
    double way = self->end.value - hp_reference_deflection(self->pass, linear.x);
    *factor = fabs(way / hp_reference_deflection(self->pass, linear.rate));
    if (!(*factor > 0))
        *factor = INFINITY;
    return PL_OK;
}

static pl_status check_stability(tracer *self, const pl_curve_point *point, int *likely,
                                 bool *stable)
{
    hp_state state = state_of(self, point);
    double crimping;
    *stable = false;
    if (point->kind == PL_POINT_LIMIT || point->negative > 0)
        return PL_OK;
    PL_TRY(hp_find_crimping(&self->pass->model, &state, &crimping));
    if (crimping >= 1)
        return PL_OK;
    PL_TRY(hp_find_unstable(&self->watch.waves, &state, false, *likely, likely));
    *stable = *likely == 0;
    return PL_OK;
}

/* Into the curve's trial point: at an event, or else abreast of the point. */
static pl_status find_again(tracer *self, const pl_curve_point *point, const pl_event *event)
{
    pl_curve *curve = &self->curve;
    return event ? pl_curve_relocate(curve, point, *event, &curve->trial)
                 : pl_curve_correct(curve, point, &curve->trial);
}

/* Finds a point again at the second degree, and surveys it.
 * Its errors count against the larger of its own peaks and `share` of the path's. */
static pl_status confirm(tracer *self, const pl_curve_point *point, const pl_event *event,
                         double share, pl_round_state *surveyed, pl_path_point *out)
{
    hp_pass *pass = self->pass;
    pl_curve_point *found = &self->curve.trial;
    pl_mark mark = pl_arena_mark(&pass->work->arena);
    hp_field first, second;
    hp_use_first_degree(pass);
    /* A point has so far been solved no better than tracing needs. */
    pl_curve_copy_point(&self->curve, point, found);
    if (pass->request->options.tolerance < 1e-5 || event)
        PL_TRY(find_again(self, point, event));
    hp_state state = state_of(self, found);
    PL_TRY(hp_field_create(&pass->model, &state, &first));

    double factor = found->factor;
    hp_use_second_degree(pass);
    PL_TRY(find_again(self, point, event));
    state = state_of(self, found);
    PL_TRY(hp_field_create(&pass->model, &state, &second));
    PL_TRY(hp_field_survey(&second, 0, surveyed));

    pl_round_state scale = *surveyed;
    scale.max_deflection.value =
        fmax(fabs(scale.max_deflection.value), share * self->largest.max_deflection.value);
    scale.max_stress.value = fmax(scale.max_stress.value, share * self->largest.max_stress.value);
    hp_admit_error(pass, hp_field_error(&second, &first, &scale));
    hp_admit_error(pass, fabs(found->factor - factor) /
                             fmax(fabs(factor), fmax(share, 0.01) * point->factor_scale));
    *out = (pl_path_point){found->factor, hp_reference_deflection(pass, found->x),
                           surveyed->max_stress.value, false};
    pl_arena_release(&pass->work->arena, mark);
    return PL_OK;
}

static void echo_goal(const goal *aim, pl_path_point *point)
{
    *(aim->of_deflection ? &point->deflection : &point->load_factor) = aim->value;
}

static void include_peaks(tracer *self, const pl_round_state *surveyed, pl_round_path *out)
{
    pl_round_state *largest = &self->largest;
    largest->max_deflection.value =
        fmax(largest->max_deflection.value, fabs(surveyed->max_deflection.value));
    largest->max_stress.value = fmax(largest->max_stress.value, surveyed->max_stress.value);
    out->max_slope = fmax(out->max_slope, surveyed->max_slope);
    for (int mode = 0; mode < PL_FAILURE_MODES; mode++)
        out->utilization.of[mode] =
            pl_larger(out->utilization.of[mode], surveyed->utilization.of[mode]);
}

/* The state at factor 0, or at a fork, where the watch has found it again. */
static pl_status report_exact(tracer *self, const pl_curve_point *point, pl_round_state *surveyed,
                              pl_path_point *out)
{
    hp_pass *pass = self->pass;
    hp_state state = state_of(self, point);
    hp_use_second_degree(pass);
    if (point->factor == 0) {
        PL_TRY(hp_linearize_preloaded(pass, &state));
        state = hp_state_at(&pass->equations, state.x, 0);
    }
    PL_TRY(hp_survey(&pass->model, &state, surveyed));
    *out = (pl_path_point){point->factor, hp_reference_deflection(pass, state.x),
                           surveyed->max_stress.value, false};
    return PL_OK;
}

static pl_status report_point(tracer *self, int index, pl_round_state *surveyed, pl_path_point *out)
{
    const pl_curve_point *point = self->curve.points + index;
    pl_event end = {excess_over_goal, &self->end};
    if (point->kind == PL_POINT_FORK && self->watch.found && self->watch.critical.waves == 0)
        return report_exact(self, &self->watch.point, surveyed, out);
    if (point->factor == 0 || point->kind == PL_POINT_FORK)
        return report_exact(self, point, surveyed, out);
    if (point->kind == PL_POINT_LIMIT)
        return confirm(self, point, &pl_limit_event, 0.1, surveyed, out);
    if (index < self->count - 1 || !self->end.met)
        return confirm(self, point, NULL, 1, surveyed, out);
    PL_TRY(confirm(self, point, &end, 0.1, surveyed, out));
    echo_goal(&self->end, out);
    return PL_OK;
}

static void reverse(pl_path_point *points, int count)
{
    for (int i = 0; i < count / 2; i++) {
        pl_path_point kept = points[i];
        points[i] = points[count - 1 - i];
        points[count - 1 - i] = kept;
    }
}

static void start_afresh(pl_round_path *out)
{
    out->point_count = out->limit_point_count = 0;
    out->max_slope = 0;
    out->utilization = (pl_utilization){{0}};
}

/* From the end, where the peaks are largest, to the start. */
static pl_status report_points(tracer *self, pl_round_path *out)
{
    PL_ALLOC(self->pass->work, out->points, self->count);
    PL_ALLOC(self->pass->work, out->limit_points, self->count);
    start_afresh(out);
    for (int i = self->count - 1, likely = 0; i >= 0; i--) {
        const pl_curve_point *point = self->curve.points + i;
        /* Steps crowd where a bifurcation was narrowed down. */
        bool crowded =
            i > 0 && i < self->count - 1 && point->kind == PL_POINT_REGULAR && point->step < 1e-3;
        /* A pass that is far too coarse only has to show where. */
        bool spared = i % POINTS_PER_LOOK != 0 && i < self->count - 1 &&
                      point->kind == PL_POINT_REGULAR && !self->pass->last_resort &&
                      self->pass->error > 10 * self->pass->request->options.tolerance;
        if (point->kind == PL_POINT_DEPARTURE || crowded || spared)
            continue;
        pl_round_state surveyed;
        pl_path_point *reported = out->points + out->point_count++;
        pl_status status = report_point(self, i, &surveyed, reported);
        if (status == PL_NO_CONVERGENCE && i >= self->proven && self->limit_count > 0) {
            /* What follows a point that does not bear a finer solve may be another branch. */
            start_afresh(out);
            out->incomplete = true;
            continue;
        }
        PL_TRY(status);
        include_peaks(self, &surveyed, out);
        hp_use_first_degree(self->pass);
        reported->stable = i < self->proven && point->kind == PL_POINT_REGULAR &&
                           point->negative == 0 &&
                           !(fabs(point->factor) >= fabs(self->watch.critical.load_factor));
        if (!reported->stable)
            PL_TRY(check_stability(self, point, &likely, &reported->stable));
        if (point->kind == PL_POINT_LIMIT)
            out->limit_points[out->limit_point_count++] = *reported;
    }
    reverse(out->points, out->point_count);
    reverse(out->limit_points, out->limit_point_count);
    return PL_OK;
}

static pl_status report_stops(tracer *self, pl_round_path *out)
{
    out->stop_count = self->stop_count;
    PL_ALLOC(self->pass->work, out->stops, self->stop_count);
    for (int i = 0, likely = 0; i < self->stop_count; i++) {
        goal *aim = self->stops + i;
        pl_path_stop *stop = out->stops + i;
        stop->point = (pl_path_point){NAN, NAN, NAN, false};
        if (aim->met) {
            pl_round_state surveyed;
            if (aim->point.factor == 0)
                PL_TRY(report_exact(self, &aim->point, &surveyed, &stop->point));
            else
                PL_TRY(confirm(self, &aim->point, &(pl_event){excess_over_goal, aim}, 0, &surveyed,
                               &stop->point));
            hp_use_first_degree(self->pass);
            PL_TRY(check_stability(self, &aim->point, &likely, &stop->point.stable));
            stop->inner = surveyed.inner;
            stop->edge = surveyed.edge;
        }
        echo_goal(aim, &stop->point);
    }
    return PL_OK;
}

pl_status hp_analyse_path(hp_pass *pass, void *result)
{
    pl_round_path *out = result;
    tracer self = {.pass = pass};
    hp_pace pace = pass->pace;
    pace.largest_step *= DRAWING_STEP;
    PL_TRY(set_goals(&self));
    PL_TRY(expected_factor(&self, &pace.largest_factor));
    PL_TRY(hp_start_curve(&pass->equations, pass->preloaded, 0, pace, &self.curve));
    PL_TRY(hp_watch_create(&pass->equations, &self.curve, &self.watch));
    PL_TRY(trace(&self));
    out->incomplete = self.incomplete;

    hp_use_second_degree(pass);
    if (self.watch.found)
        PL_TRY(hp_confirm_watch(pass, &self.watch));
    out->bifurcation = self.watch.critical;
    PL_TRY(report_points(&self, out));
    return report_stops(&self, out);
}
