#include "solvers/round/hp/field.h"

#include "solvers/round/hp/signs.h"

#define AT(values) PL_LANE_AT((values) + q)

enum { W, W_SLOPE, TURN, U, NR, NT, MR, MT, SHEAR, CHANNELS, PADDED_CHANNELS = 12 };

/* In an element longer than this many decay lengths, Q is the small difference of large forces,
 * and Mr is better taken from the curvature. */
static const double LONGEST_BALANCED = 8;

/* Rounding spoils the vertical force of an element shorter than this, next to a support. */
static const double TINY_HALF = 1e-4;

/* A place whose stress stays below this share of the peak cannot hold it. Its error is no part of
 * the headline's, but is kept within twenty times that, for the profile's sake. */
static const double NEAR_PEAK = 0.6, OFF_PEAK_WEIGHT = 0.05;

struct hp_piece {
    double *values;      /* for each channel and Gauss point, without dimensions */
    double *series;      /* for each Legendre polynomial and channel, in SI */
    double inner, outer; /* r times the vertical force, at the ends */
    bool trusted;        /* whether those two are free of rounding */
    double per_metre;    /* of the element's coordinate */
};

/* r F at the points, given its derivative there and its value at the outer end. Returns it at the
 * inner end. */
PL_INLINE double integrate(const hp_model *model, const hp_element *element,
                           const double *derivative, double outer, double *out)
{
    int points = model->points;
    pl_combine_rows(model->shapes->to_integrals, derivative, points, points, out);
    pl_lane sums = {0};
    for (int q = 0; q < points; q += PL_LANE)
        sums += AT(model->shapes->rule.weights) * AT(derivative);
    double inner = outer - element->half * (sums[0] + sums[1] + sums[2] + sums[3]);
    for (int q = 0; q < points; q += PL_LANE)
        AT(out) = inner + element->half * AT(out);
    return inner;
}

/* F from r F. On the axis r F must vanish, so what it has there is tapered off. */
PL_INLINE void divide_by_radius(const hp_model *model, int index, double inner, double *values)
{
    const hp_element *element = model->elements + index;
    double excess = model->mesh->nodes[index].r == 0 ? inner : 0;
    for (int q = 0; q < model->points; q += PL_LANE) {
        pl_lane share = (1 + AT(model->shapes->rule.points)) / 2;
        AT(values) = (AT(values) - excess * (1 - share * share * share)) * AT(element->inverse_r);
    }
}

/* What the outer node must put on the element, times r. */
typedef struct end_forces {
    double vertical, moment, radial;
} end_forces;

PL_INLINE end_forces end_forces_of(const hp_model *model, int index, const hp_forces *forces)
{
    const hp_layout *layout = &model->chain.layout;
    _Alignas(32) double own[2 * HP_MAX_SHAPES];
    hp_unbalance(model, index, forces, own);
    const double *outer = own + layout->slots;
    return (end_forces){-outer[HP_W], outer[HP_THETA] * model->elements[index].half, -outer[HP_U]};
}

PL_VECTORIZED
static void recover(const hp_model *model, int index, const hp_local *local, bool balance_moment,
                    hp_piece *piece)
{
    const hp_element *element = model->elements + index;
    const hp_forces *forces = &local->forces;
    end_forces ends = end_forces_of(model, index, forces);
    int points = model->points;
    double *out = piece->values, *Nr = out + NR * points, *Mr = out + MR * points;
    _Alignas(32) hp_values derivative, vertical;

    for (int q = 0; q < points; q += PL_LANE)
        AT(derivative) = AT(forces->Nt) - AT(forces->traction) * AT(element->r);
    divide_by_radius(model, index, integrate(model, element, derivative, ends.radial, Nr), Nr);
    for (int q = 0; q < points; q += PL_LANE)
        AT(derivative) = -AT(forces->pressure) * AT(element->r);
    piece->outer = ends.vertical;
    piece->inner = integrate(model, element, derivative, ends.vertical, vertical);
    for (int q = 0; q < points; q += PL_LANE)
        AT(derivative) = AT(forces->Mt) + AT(vertical) - AT(forces->lift) * AT(element->r);
    divide_by_radius(model, index, integrate(model, element, derivative, ends.moment, Mr), Mr);

    for (int q = 0; q < points; q += PL_LANE) {
        if (!balance_moment)
            AT(Mr) = AT(forces->Mr);
        pl_lane gain = AT(Nr) - AT(forces->Nr);
        AT(out + W * points) = AT(local->w);
        AT(out + W_SLOPE * points) = AT(local->w_slope);
        AT(out + TURN * points) = AT(local->turn);
        AT(out + U * points) = AT(local->u);
        AT(out + NT * points) = AT(forces->Nt) + AT(element->nu) * gain;
        AT(out + MT * points) = AT(forces->Mt) + AT(element->nu) * (AT(Mr) - AT(forces->Mr));
        AT(out + SHEAR * points) =
            AT(vertical) * AT(element->inverse_r) - AT(forces->lift) - gain * AT(local->slope);
    }
}

/* Pa: the stress that the loads would cause if nothing gave way. */
PL_VECTORIZED
static double restrained_stress(const hp_model *model, int index, const hp_local *local)
{
    const hp_element *element = model->elements + index;
    double most = 0;
#pragma omp simd reduction(max : most)
    for (int q = 0; q < model->points; q++)
        most = pl_larger(most, element->force_stress[q] * fabs(local->thermal_force[q]) +
                                   element->moment_stress[q] * fabs(local->thermal_moment[q]));
    for (int q = 0; q < model->points && model->has_foundation; q++) {
        double k = element->foundation[q], bedded = fmin(k, sqrt(k * element->D[q]));
        most = pl_larger(most, element->moment_stress[q] * bedded * fabs(local->w[q]));
    }
    return most;
}

static double node_load(const hp_field *field, int node, int slot)
{
    const hp_model *model = field->model;
    const hp_state *state = &field->state;
    int i = node * model->chain.layout.slots + slot;
    return state->factors.of[HP_PRELOAD] * model->node_loads[HP_PRELOAD][i] +
           (state->factors.of[HP_LOAD] + state->further) * model->node_loads[HP_LOAD][i];
}

static double node_value(const hp_field *field, int node, int slot)
{
    const hp_state *state = &field->state;
    int i = hp_node_place(&field->model->chain, node) + slot;
    return state->x[i] + (state->rate ? state->further * state->rate[i] : 0);
}

static double node_spring(const hp_field *field, int node, int slot)
{
    const hp_chain *chain = &field->model->chain;
    return chain->springs[node * chain->layout.slots + slot];
}

/* The load on a node that is not held, less what its spring takes. */
static double passed_load(const hp_field *field, int node, int slot)
{
    return node_load(field, node, slot) -
           node_spring(field, node, slot) * node_value(field, node, slot);
}

static void shift_vertical_force(const hp_field *field, int index, double shift)
{
    const hp_model *model = field->model;
    hp_piece *piece = field->pieces + index;
    piece->inner += shift;
    piece->outer += shift;
    piece->trusted = true;
    for (int q = 0; q < model->points; q++)
        piece->values[SHEAR * model->points + q] += shift * model->elements[index].inverse_r[q];
}

/* Carries the vertical force over the nodes that are not held: from the inner edge, where it is
 * known exactly, and into tiny elements. */
static void settle_vertical_forces(const hp_field *field)
{
    hp_piece *pieces = field->pieces;
    int count = field->model->mesh->count;
    for (int e = 0; e < count; e++)
        if (node_spring(field, e, HP_W) < PL_FIXED &&
            (e == 0 || (!pieces[e].trusted && pieces[e - 1].trusted)))
            shift_vertical_force(field, e,
                                 (e ? pieces[e - 1].outer : 0) - passed_load(field, e, HP_W) -
                                     pieces[e].inner);
    for (int e = count - 1; e >= 0; e--) {
        bool last = e == count - 1;
        if (node_spring(field, e + 1, HP_W) < PL_FIXED && !pieces[e].trusted &&
            (last || pieces[e + 1].trusted))
            shift_vertical_force(field, e,
                                 (last ? 0 : pieces[e + 1].inner) +
                                     passed_load(field, e + 1, HP_W) - pieces[e].outer);
    }
}

pl_status hp_field_create(const hp_model *model, const hp_state *state, hp_field *field)
{
    int count = model->mesh->count;
    *field = (hp_field){.model = model, .state = *state};
    double *values;
    PL_ALLOC(model->work, field->pieces, count);
    PL_ALLOC(model->work, values, count * CHANNELS * model->points);
    for (int e = 0; e < count; e++) {
        hp_piece *piece = field->pieces + e;
        double half = model->elements[e].half;
        piece->values = values + e * CHANNELS * model->points;
        piece->trusted = half > TINY_HALF;
        hp_local local;
        hp_evaluate(model, e, state, &local);
        double squared_decay = hp_squared_decay(model, e, &local);
        hp_note_element(model, e, &local, squared_decay);
        recover(model, e, &local,
                4 * half * half * squared_decay < LONGEST_BALANCED * LONGEST_BALANCED, piece);
        for (int q = 0; q < model->points; q++)
            field->compressed |= local.forces.Nr[q] < 0 || local.forces.Nt[q] < 0;
        field->least_stress =
            pl_larger(field->least_stress, 1e-4 * restrained_stress(model, e, &local));
    }
    settle_vertical_forces(field);
    return PL_OK;
}

double hp_field_reaction(const hp_field *field, int node)
{
    const hp_model *model = field->model;
    double spring = node_spring(field, node, HP_W), force = spring * node_value(field, node, HP_W);
    if (spring == PL_FIXED)
        force = node_load(field, node, HP_W) - (node > 0 ? field->pieces[node - 1].outer : 0) +
                (node < model->mesh->count ? field->pieces[node].inner : 0);
    return 2 * M_PI * model->units.shear * model->units.length * force;
}

/* At an edge, what its support fixes is given exactly and not to rounding. */
static void impose_edge(const hp_field *field, int node, pl_station *at)
{
    const hp_model *model = field->model;
    const hp_units *units = &model->units;
    at->deflection = units->deflection * node_value(field, node, HP_W);
    at->rotation = 0 - units->slope * node_value(field, node, HP_THETA);
    at->radial_displacement = units->displacement * node_value(field, node, HP_U);
    double r = model->mesh->nodes[node].r / units->length, outward = node == 0 ? -r : r;
    if (r == 0) {
        at->Q = 0;
        at->Nt = at->Nr;
        at->Mt = at->Mr;
        return;
    }
    if (node_spring(field, node, HP_U) == PL_FREE)
        at->Nr = 0 + units->membrane * node_load(field, node, HP_U) / outward;
    if (node_spring(field, node, HP_THETA) == PL_FREE)
        at->Mr = 0 - units->moment * node_load(field, node, HP_THETA) / outward;
}

PL_VECTORIZED
static void sample(const void *solution, int index, double r, pl_station *at)
{
    const hp_field *field = solution;
    const hp_model *model = field->model;
    const hp_piece *piece = field->pieces + index;
    const double *ends = field->view.breaks + index, *series = piece->series;
    double x = (r - ends[0]) * piece->per_metre - 1, before = 0, legendre = 1;
    pl_lane moved = {0}, forces = {0};
    double shear = 0;
    for (int k = 0; k < model->points; k++, series += PADDED_CHANNELS) {
        moved += legendre * PL_LANE_AT(series + W);
        forces += legendre * PL_LANE_AT(series + NR);
        shear += legendre * series[SHEAR];
        /* The padding holds the two constants of Legendre's recurrence. */
        double next = series[CHANNELS] * x * legendre - series[CHANNELS + 1] * before;
        before = legendre;
        legendre = next;
    }
    at->deflection = moved[0];
    at->slope = moved[1];
    at->rotation = moved[2];
    at->radial_displacement = moved[3];
    at->Nr = forces[0];
    at->Nt = forces[1];
    at->Mr = forces[2];
    at->Mt = forces[3];
    at->Q = shear;
    if (index == 0 && r == ends[0])
        impose_edge(field, 0, at);
    else if (index == model->mesh->count - 1 && r == ends[1])
        impose_edge(field, index + 1, at);
}

PL_VECTORIZED
static void expand(const hp_model *model, hp_piece *piece)
{
    const hp_units *units = &model->units;
    const double scales[CHANNELS] = {units->deflection,   units->slope,    -units->slope,
                                     units->displacement, units->membrane, units->membrane,
                                     units->moment,       units->moment,   units->shear};
    int points = model->points;
    for (int channel = 0; channel < CHANNELS; channel++) {
        _Alignas(32) hp_values series;
        pl_combine_rows(model->shapes->to_legendre, piece->values + channel * points, points,
                        points, series);
        for (int k = 0; k < points; k++)
            piece->series[k * PADDED_CHANNELS + channel] = scales[channel] * series[k];
    }
    for (int k = 0; k < points; k++) {
        double share = k / (k + 1.0);
        piece->series[k * PADDED_CHANNELS + CHANNELS] = 1 + share;
        piece->series[k * PADDED_CHANNELS + CHANNELS + 1] = share;
    }
}

static pl_status open_view(hp_field *field)
{
    const hp_model *model = field->model;
    int count = model->mesh->count, room = model->points * PADDED_CHANNELS;
    double *series, *breaks;
    PL_ALLOC(model->work, series, count * room + count + 1);
    breaks = series + count * room;
    for (int e = 0; e <= count; e++)
        breaks[e] = model->mesh->nodes[e].r;
    for (int e = 0; e < count; e++) {
        field->pieces[e].series = series + e * room;
        field->pieces[e].per_metre = 2 / (breaks[e + 1] - breaks[e]);
        expand(model, field->pieces + e);
    }
    /* An element spans at most half a wave, whatever its degree. */
    field->view = (pl_round_field){field, sample, count, breaks, count < 100 ? 6 : 4};
    return PL_OK;
}

/* m */
static double least_deflection(const hp_field *field)
{
    const hp_model *model = field->model;
    const hp_state *state = &field->state;
    return model->units.deflection *
           (fabs(state->factors.of[HP_PRELOAD]) * model->least_deflection[HP_PRELOAD] +
            fabs(state->factors.of[HP_LOAD] + state->further) * model->least_deflection[HP_LOAD]);
}

/* A wall held flat against its heat has no deflection, and one that is free to go has no stress. */
static void drop_rounding(const hp_field *field, pl_round_peak *peak, double least)
{
    if (fabs(peak->value) < 1e-7 * least) {
        peak->value = 0;
        peak->r = field->model->problem->inner_radius;
    }
}

pl_status hp_field_survey(hp_field *field, int points, pl_round_state *out)
{
    PL_TRY(open_view(field));
    PL_TRY(pl_round_survey(field->model->problem, &field->view, points, field->model->work, out));
    drop_rounding(field, &out->max_deflection, least_deflection(field));
    drop_rounding(field, &out->max_stress, field->least_stress);
    drop_rounding(field, &out->max_tensile_stress, field->least_stress);
    return PL_OK;
}

pl_status hp_field_peaks(hp_field *field, pl_round_state *out)
{
    PL_TRY(open_view(field));
    PL_TRY(pl_round_survey_peaks(field->model->problem, &field->view, field->model->work, out));
    drop_rounding(field, &out->max_deflection, least_deflection(field));
    drop_rounding(field, &out->max_stress, field->least_stress);
    return PL_OK;
}

pl_status hp_survey(const hp_model *model, const hp_state *state, pl_round_state *out)
{
    pl_mark mark = pl_arena_mark(&model->work->arena);
    hp_field field;
    PL_TRY(hp_field_create(model, state, &field));
    PL_TRY(hp_field_survey(&field, 0, out));
    pl_arena_release(&model->work->arena, mark);
    return PL_OK;
}

/* The largest differences in an element: m of deflection, and Pa of stress, weighed by whether the
 * place may hold the peak. */
typedef struct difference {
    double deflection, stress;
} difference;

PL_VECTORIZED
static difference compare(const hp_model *model, int index, const double *one, const double *other,
                          double peak, double tail)
{
    const hp_element *element = model->elements + index;
    int points = model->points;
    double w = 0, most = 0;
#pragma omp simd reduction(max : w, most)
    for (int q = 0; q < points; q++) {
        double gap = 0, level = 0;
        for (int hoop = 0; hoop < 2; hoop++) {
            int force = (NR + hoop) * points + q, moment = (MR + hoop) * points + q;
            double per_force = element->force_stress[q], per_moment = element->moment_stress[q];
            gap = pl_larger(gap, per_force * fabs(one[force] - other[force]) +
                                     per_moment * fabs(one[moment] - other[moment]));
            level = pl_larger(level, per_force * fabs(one[force]) + per_moment * fabs(one[moment]));
        }
        most =
            pl_larger(most, (gap + tail) * (level + gap < NEAR_PEAK * peak ? OFF_PEAK_WEIGHT : 1));
        w = pl_larger(w, fabs(one[W * points + q] - other[W * points + q]));
    }
    return (difference){w * model->units.deflection, most};
}

/* Pa: the last two terms of the element's series, which show what its points cannot resolve. */
static double stress_tail(const hp_model *model, int index, const hp_piece *piece)
{
    const hp_element *element = model->elements + index;
    const double *last = piece->series + (model->points - 1) * PADDED_CHANNELS;
    const double *before = last - PADDED_CHANNELS;
    double forces = 0, moments = 0;
    for (int hoop = 0; hoop < 2; hoop++) {
        forces = pl_larger(forces, fabs(last[NR + hoop]) + fabs(before[NR + hoop]));
        moments = pl_larger(moments, fabs(last[MR + hoop]) + fabs(before[MR + hoop]));
    }
    int middle = model->points / 2;
    return element->force_stress[middle] * forces / model->units.membrane +
           element->moment_stress[middle] * moments / model->units.moment;
}

double hp_field_error(const hp_field *field, const hp_field *other, const pl_round_state *scale)
{
    const hp_model *model = field->model;

    double deflection_scale =
        pl_larger(fabs(scale->max_deflection.value), least_deflection(field)) + 1e-300;
    double stress_scale = pl_larger(scale->max_stress.value, field->least_stress) + 1e-300;
    double worst = 0;
    for (int e = 0; e < model->mesh->count; e++) {
        difference found =
            compare(model, e, field->pieces[e].values, other->pieces[e].values,
                    scale->max_stress.value, stress_tail(model, e, field->pieces + e));
        double stress = found.stress;
        if (model->mesh->nodes[e + 1].r < scale->max_stress.excluded_radius)
            stress = 0;
        double error = pl_larger(found.deflection / deflection_scale, stress / stress_scale);
        /* An error of deflection spreads far from its cause, which the stress shows better. */
        hp_need *need = model->mesh->needs + e;
        need->error = pl_larger(pl_larger(0.01 * error, stress / stress_scale), need->error);
        worst = isnan(worst) ? worst : pl_larger(worst, error);
    }
    return worst;
}
