/* Every member of every reply. */
#include "api/reply/output.h"
#include "solvers/rectangular/result.h"
#include "solvers/round/result.h"

/* The start of a row that is named as its member is. */
#define ROW(type, member, of_kind)                                                                 \
    .name = #member, .kind = (of_kind), .offset = offsetof(type, member)
#define NUMBER(type, member, of_quantity)                                                          \
    ROW(type, member, PL_OUT_NUMBER), .quantity = (of_quantity)
#define OBJECT(type, member, table) ROW(type, member, PL_OUT_OBJECT), .members = (table)
#define AT(type, member) .offset = offsetof(type, member)
#define ITEMS(type, member, count, table)                                                          \
    AT(type, member), .count_offset = offsetof(type, count),                                       \
                      .item_size = sizeof *((type *)0)->member, .members = (table)

static const char *const SURFACES[] = {"top", "bottom"};
static const char *const KINDS[] = {"bifurcation", "limit-point", "shear-crimping"};

static bool has_samples(const pl_request *request)
{
    return pl_request_options(request)->points > 0;
}

static bool has_hole(const pl_request *request)
{
    return request->round.problem.inner_radius > 0;
}

static bool has_center(const pl_request *request)
{
    return !has_hole(request);
}

static bool is_flat(const pl_request *request)
{
    return request->round.problem.shape == PL_PLATE;
}

static bool is_shell(const pl_request *request)
{
    return !is_flat(request);
}

static bool has_stops(const pl_request *request)
{
    return request->round.path.at_deflections.count + request->round.path.at_load_factors.count > 0;
}

/* ---- What every reply says of itself */

static const pl_output CROSS_CHECK[] = {
    {ROW(pl_cross_check, method, PL_OUT_TEXT)},
    {ROW(pl_cross_check, value, PL_OUT_HEADLINE)},
    {NUMBER(pl_cross_check, difference, PL_RATIO)},
    {NUMBER(pl_cross_check, estimated_error, PL_RATIO)},
    {ROW(pl_cross_check, failure, PL_OUT_TEXT)},
    {0},
};

static const pl_output ACCURACY[] = {
    {ROW(pl_accuracy, method, PL_OUT_TEXT)},
    {NUMBER(pl_accuracy, estimated_error, PL_RATIO), .is_vital = true},
    {ROW(pl_accuracy, unknowns, PL_OUT_WHOLE)},
    {"cross_checks", PL_OUT_LIST, ITEMS(pl_accuracy, cross_checks, cross_check_count, CROSS_CHECK),
     .is_inline = true},
    {0},
};

static const pl_output CHECK[] = {
    {ROW(pl_check, name, PL_OUT_TEXT)},
    {NUMBER(pl_check, utilization, PL_RATIO), .is_vital = true},
    {ROW(pl_check, basis, PL_OUT_CHARS)},
    {0},
};

static const pl_output UNCHECKED[] = {
    {ROW(pl_unchecked, name, PL_OUT_TEXT)},
    {ROW(pl_unchecked, reason, PL_OUT_TEXT)},
    {0},
};

static const pl_output WARNING[] = {
    {ROW(pl_warning, code, PL_OUT_TEXT)},
    {ROW(pl_warning, message, PL_OUT_CHARS)},
    {0},
};

static const pl_output UNITS[] = {
    {"system", .kind = PL_OUT_SYSTEM},
    {"length", PL_OUT_UNIT, .quantity = PL_LENGTH},
    {"force", PL_OUT_UNIT, .quantity = PL_FORCE},
    {"stress", PL_OUT_UNIT, .quantity = PL_STRESS},
    {"force_per_length", PL_OUT_UNIT, .quantity = PL_FORCE_PER_LENGTH},
    {"moment_per_length", PL_OUT_UNIT, .quantity = PL_MOMENT_PER_LENGTH},
    {"temperature", PL_OUT_UNIT, .quantity = PL_TEMPERATURE},
    {"angle", PL_OUT_UNIT, .quantity = PL_ANGLE},
    {0},
};

static const pl_output REPORT[] = {
    {"checks", PL_OUT_LIST, ITEMS(pl_report, checks, check_count, CHECK), .is_inline = true},
    {"unchecked", PL_OUT_LIST, ITEMS(pl_report, unchecked, unchecked_count, UNCHECKED),
     .is_inline = true},
    {"warnings", PL_OUT_LIST, ITEMS(pl_report, warnings, warning_count, WARNING),
     .is_inline = true},
    {OBJECT(pl_report, accuracy, ACCURACY)},
    {"units", PL_OUT_OBJECT, .members = UNITS},
    {0},
};

/* ---- Round structures */

static const pl_output ROUND_GROUPS[] = {
    {NUMBER(pl_round_groups, deflection_over_thickness, PL_RATIO)},
    {NUMBER(pl_round_groups, pressure, PL_RATIO)},
    {NUMBER(pl_round_groups, lambda, PL_RATIO)},
    {NUMBER(pl_round_groups, shear, PL_RATIO)},
    {NUMBER(pl_round_groups, classical_ratio, PL_RATIO)},
    {NUMBER(pl_round_groups, buckling_coefficient, PL_RATIO)},
    {0},
};

static const pl_output STATION[] = {
    {NUMBER(pl_station, r, PL_LENGTH)},
    {NUMBER(pl_station, deflection, PL_LENGTH)},
    {NUMBER(pl_station, rotation, PL_ANGLE)},
    {NUMBER(pl_station, radial_displacement, PL_LENGTH)},
    {NUMBER(pl_station, Nr, PL_FORCE_PER_LENGTH)},
    {NUMBER(pl_station, Nt, PL_FORCE_PER_LENGTH)},
    {NUMBER(pl_station, Mr, PL_MOMENT_PER_LENGTH)},
    {NUMBER(pl_station, Mt, PL_MOMENT_PER_LENGTH)},
    {NUMBER(pl_station, Q, PL_FORCE_PER_LENGTH)},
    {NUMBER(pl_station, radial_stress_top, PL_STRESS)},
    {NUMBER(pl_station, radial_stress_bottom, PL_STRESS)},
    {NUMBER(pl_station, hoop_stress_top, PL_STRESS)},
    {NUMBER(pl_station, hoop_stress_bottom, PL_STRESS)},
    {NUMBER(pl_station, von_mises, PL_STRESS)},
    {NUMBER(pl_station, shear_stress, PL_STRESS)},
    {0},
};

static const pl_output ROUND_DEFLECTION[] = {
    {NUMBER(pl_round_peak, value, PL_LENGTH), .is_vital = true},
    {NUMBER(pl_round_peak, r, PL_LENGTH)},
    {0},
};

static const pl_output ROUND_STRESS[] = {
    {NUMBER(pl_round_peak, value, PL_STRESS), .is_vital = true},
    {NUMBER(pl_round_peak, r, PL_LENGTH)},
    {ROW(pl_round_peak, surface, PL_OUT_CHOICE), .choices = SURFACES},
    {NUMBER(pl_round_peak, excluded_radius, PL_LENGTH)},
    {0},
};

static const pl_output ROUND_STATE[] = {
    {OBJECT(pl_round_state, max_deflection, ROUND_DEFLECTION)},
    {OBJECT(pl_round_state, max_stress, ROUND_STRESS)},
    {OBJECT(pl_round_state, max_tensile_stress, ROUND_STRESS)},
    {"center", PL_OUT_OBJECT, AT(pl_round_state, inner), .members = STATION, .applies = has_center},
    {"inner_edge", PL_OUT_OBJECT, AT(pl_round_state, inner), .members = STATION,
     .applies = has_hole},
    {OBJECT(pl_round_state, edge, STATION)},
    {0},
};

static const pl_output REACTIONS[] = {
    {"edge", PL_OUT_NUMBER, AT(pl_round_bending, edge_reaction), .quantity = PL_FORCE},
    {"inner_edge", PL_OUT_NUMBER, AT(pl_round_bending, inner_edge_reaction), .quantity = PL_FORCE,
     .applies = has_hole},
    {"ring_supports", PL_OUT_NUMBERS,
     ITEMS(pl_round_bending, ring_reactions.values, ring_reactions.count, NULL),
     .quantity = PL_FORCE},
    {0},
};

static const pl_output ROUND_LINEAR[] = {
    {"max_deflection", PL_OUT_NUMBER, AT(pl_round_bending, linear_deflection),
     .quantity = PL_LENGTH},
    {"max_stress", PL_OUT_NUMBER, AT(pl_round_bending, linear_stress), .quantity = PL_STRESS},
    {0},
};

const pl_output pl_round_bending_reply[] = {
    {"", PL_OUT_OBJECT, AT(pl_round_bending, state), .members = ROUND_STATE},
    {"reactions", PL_OUT_OBJECT, .members = REACTIONS},
    {"linear", PL_OUT_OBJECT, .members = ROUND_LINEAR},
    {"dimensionless", PL_OUT_OBJECT, AT(pl_round_bending, groups), .members = ROUND_GROUPS},
    {"", PL_OUT_OBJECT, AT(pl_round_bending, report), .members = REPORT},
    {"profile", PL_OUT_COLUMNS,
     ITEMS(pl_round_bending, state.profile, state.profile_count, STATION), .applies = has_samples},
    {0},
};

static const pl_output ROUND_CRITICAL[] = {
    {NUMBER(pl_round_critical, load_factor, PL_RATIO), .is_vital = true},
    {"load", PL_OUT_LOAD, AT(pl_round_critical, load_factor)},
    {ROW(pl_round_critical, kind, PL_OUT_CHOICE), .choices = KINDS},
    {"circumferential_waves", PL_OUT_WHOLE, AT(pl_round_critical, waves)},
    {0},
};

static const pl_output BIFURCATION[] = {
    {NUMBER(pl_round_critical, load_factor, PL_RATIO)},
    {"circumferential_waves", PL_OUT_WHOLE, AT(pl_round_critical, waves)},
    {0},
};

static const pl_output LIMIT_POINT[] = {
    {NUMBER(pl_path_point, load_factor, PL_RATIO)},
    {NUMBER(pl_path_point, deflection, PL_LENGTH)},
    {0},
};

static const pl_output LOWER_BOUND[] = {
    {NUMBER(pl_lower_bound, load_factor, PL_RATIO)},
    {ROW(pl_lower_bound, source, PL_OUT_TEXT)},
    {0},
};

static const pl_output ROUND_SHAPE[] = {
    {"r", PL_OUT_NUMBERS, ITEMS(pl_round_mode, r, point_count, NULL), .quantity = PL_LENGTH},
    {"deflection", PL_OUT_NUMBERS, ITEMS(pl_round_mode, deflection, point_count, NULL)},
    {0},
};

static const pl_output ROUND_MODE[] = {
    {NUMBER(pl_round_mode, load_factor, PL_RATIO)},
    {"circumferential_waves", PL_OUT_WHOLE, AT(pl_round_mode, waves)},
    {"shape", PL_OUT_OBJECT, .members = ROUND_SHAPE, .applies = has_samples},
    {0},
};

const pl_output pl_round_buckling_reply[] = {
    {OBJECT(pl_round_buckling, critical, ROUND_CRITICAL), .null_if_nan = true},
    {OBJECT(pl_round_buckling, snap_through, LIMIT_POINT), .null_if_nan = true},
    {OBJECT(pl_round_buckling, snap_back, LIMIT_POINT), .null_if_nan = true},
    {OBJECT(pl_round_buckling, bifurcation, BIFURCATION), .null_if_nan = true},
    {OBJECT(pl_round_buckling, lower_bound, LOWER_BOUND), .null_if_nan = true},
    {NUMBER(pl_round_buckling, searched_to, PL_RATIO)},
    {NUMBER(pl_round_buckling, reference_radius, PL_LENGTH), .applies = is_shell},
    {"dimensionless", PL_OUT_OBJECT, AT(pl_round_buckling, groups), .members = ROUND_GROUPS},
    {"", PL_OUT_OBJECT, AT(pl_round_buckling, report), .members = REPORT},
    {"modes", PL_OUT_LIST, ITEMS(pl_round_buckling, modes, mode_count, ROUND_MODE),
     .applies = is_flat},
    {0},
};

static const pl_output PATH_POINT[] = {
    {NUMBER(pl_path_point, load_factor, PL_RATIO), .is_vital = true},
    {NUMBER(pl_path_point, deflection, PL_LENGTH), .is_vital = true},
    {NUMBER(pl_path_point, max_von_mises, PL_STRESS)},
    {ROW(pl_path_point, stable, PL_OUT_FLAG)},
    {0},
};

static const pl_output PATH_STOP[] = {
    {"", PL_OUT_OBJECT, AT(pl_path_stop, point), .members = LIMIT_POINT},
    {"max_von_mises", PL_OUT_NUMBER, AT(pl_path_stop, point.max_von_mises), .quantity = PL_STRESS},
    {"center", PL_OUT_OBJECT, AT(pl_path_stop, inner), .members = STATION, .null_if_nan = true,
     .applies = has_center},
    {"inner_edge", PL_OUT_OBJECT, AT(pl_path_stop, inner), .members = STATION, .null_if_nan = true,
     .applies = has_hole},
    {OBJECT(pl_path_stop, edge, STATION), .null_if_nan = true},
    {0},
};

const pl_output pl_round_path_reply[] = {
    {"limit_points", PL_OUT_LIST,
     ITEMS(pl_round_path, limit_points, limit_point_count, LIMIT_POINT)},
    {OBJECT(pl_round_path, bifurcation, BIFURCATION), .null_if_nan = true},
    {NUMBER(pl_round_path, reference_radius, PL_LENGTH)},
    {"at", PL_OUT_LIST, ITEMS(pl_round_path, stops, stop_count, PATH_STOP), .applies = has_stops},
    {"dimensionless", PL_OUT_OBJECT, AT(pl_round_path, groups), .members = ROUND_GROUPS},
    {"", PL_OUT_OBJECT, AT(pl_round_path, report), .members = REPORT},
    {"path", PL_OUT_COLUMNS, ITEMS(pl_round_path, points, point_count, PATH_POINT)},
    {0},
};

/* ---- Rectangles */

static const pl_output RECT_GROUPS[] = {
    {NUMBER(pl_rect_groups, aspect_ratio, PL_RATIO)},
    {NUMBER(pl_rect_groups, deflection_over_thickness, PL_RATIO)},
    {NUMBER(pl_rect_groups, pressure, PL_RATIO)},
    {NUMBER(pl_rect_groups, shear, PL_RATIO)},
    {0},
};

static const pl_output RECT_STATION[] = {
    {NUMBER(pl_rect_station, deflection, PL_LENGTH)},
    {NUMBER(pl_rect_station, Mx, PL_MOMENT_PER_LENGTH)},
    {NUMBER(pl_rect_station, My, PL_MOMENT_PER_LENGTH)},
    {NUMBER(pl_rect_station, Mxy, PL_MOMENT_PER_LENGTH)},
    {NUMBER(pl_rect_station, Qx, PL_FORCE_PER_LENGTH)},
    {NUMBER(pl_rect_station, Qy, PL_FORCE_PER_LENGTH)},
    {NUMBER(pl_rect_station, Nx, PL_FORCE_PER_LENGTH)},
    {NUMBER(pl_rect_station, Ny, PL_FORCE_PER_LENGTH)},
    {NUMBER(pl_rect_station, Nxy, PL_FORCE_PER_LENGTH)},
    {NUMBER(pl_rect_station, von_mises, PL_STRESS)},
    {0},
};

static const pl_output RECT_DEFLECTION[] = {
    {NUMBER(pl_rect_peak, value, PL_LENGTH), .is_vital = true},
    {NUMBER(pl_rect_peak, x, PL_LENGTH)},
    {NUMBER(pl_rect_peak, y, PL_LENGTH)},
    {0},
};

static const pl_output RECT_STRESS[] = {
    {NUMBER(pl_rect_peak, value, PL_STRESS)},
    {NUMBER(pl_rect_peak, x, PL_LENGTH)},
    {NUMBER(pl_rect_peak, y, PL_LENGTH)},
    {ROW(pl_rect_peak, surface, PL_OUT_CHOICE), .choices = SURFACES},
    {NUMBER(pl_rect_peak, excluded_radius, PL_LENGTH)},
    {0},
};

static const pl_output RECT_LINEAR[] = {
    {"max_deflection", PL_OUT_NUMBER, AT(pl_rect_bending, linear_deflection),
     .quantity = PL_LENGTH},
    {"max_stress", PL_OUT_NUMBER, AT(pl_rect_bending, linear_stress), .quantity = PL_STRESS},
    {0},
};

static const pl_output MIDPOINTS[] = {
    {"x0", PL_OUT_OBJECT, AT(pl_rect_bending, edge_midpoints[PL_X0]), .members = RECT_STATION},
    {"x1", PL_OUT_OBJECT, AT(pl_rect_bending, edge_midpoints[PL_X1]), .members = RECT_STATION},
    {"y0", PL_OUT_OBJECT, AT(pl_rect_bending, edge_midpoints[PL_Y0]), .members = RECT_STATION},
    {"y1", PL_OUT_OBJECT, AT(pl_rect_bending, edge_midpoints[PL_Y1]), .members = RECT_STATION},
    {0},
};

static const pl_output GRID[] = {
    {"x", PL_OUT_NUMBERS, ITEMS(pl_rect_grid, x, count, NULL), .quantity = PL_LENGTH},
    {"y", PL_OUT_NUMBERS, ITEMS(pl_rect_grid, y, count, NULL), .quantity = PL_LENGTH},
    {0},
};

static const pl_output FIELD[] = {
    {"", PL_OUT_OBJECT, AT(pl_rect_bending, grid), .members = GRID},
    {"", PL_OUT_GRIDS, ITEMS(pl_rect_bending, field, grid.count, RECT_STATION)},
    {0},
};

const pl_output pl_rect_bending_reply[] = {
    {OBJECT(pl_rect_bending, max_deflection, RECT_DEFLECTION)},
    {OBJECT(pl_rect_bending, max_stress, RECT_STRESS), .null_if_nan = true},
    {OBJECT(pl_rect_bending, max_tensile_stress, RECT_STRESS), .null_if_nan = true},
    {OBJECT(pl_rect_bending, center, RECT_STATION)},
    {"edge_midpoints", PL_OUT_OBJECT, .members = MIDPOINTS},
    {"linear", PL_OUT_OBJECT, .members = RECT_LINEAR},
    {"dimensionless", PL_OUT_OBJECT, AT(pl_rect_bending, groups), .members = RECT_GROUPS},
    {"", PL_OUT_OBJECT, AT(pl_rect_bending, report), .members = REPORT},
    {"field", PL_OUT_OBJECT, .members = FIELD, .applies = has_samples},
    {0},
};

static const pl_output HALF_WAVES[] = {
    {ROW(pl_half_waves, x, PL_OUT_WHOLE)},
    {ROW(pl_half_waves, y, PL_OUT_WHOLE)},
    {0},
};

static const pl_output STRESS_PER_LOAD[] = {
    {NUMBER(pl_per_load, compression_x, PL_STRESS), .omit_if_not_in_load = true},
    {NUMBER(pl_per_load, compression_y, PL_STRESS), .omit_if_not_in_load = true},
    {NUMBER(pl_per_load, shear, PL_STRESS), .omit_if_not_in_load = true},
    {0},
};

static const pl_output RATIO_PER_LOAD[] = {
    {NUMBER(pl_per_load, compression_x, PL_RATIO), .omit_if_not_in_load = true},
    {NUMBER(pl_per_load, compression_y, PL_RATIO), .omit_if_not_in_load = true},
    {NUMBER(pl_per_load, shear, PL_RATIO), .omit_if_not_in_load = true},
    {0},
};

static const pl_output RECT_CRITICAL[] = {
    {NUMBER(pl_rect_critical, load_factor, PL_RATIO), .is_vital = true},
    {"load", PL_OUT_LOAD, AT(pl_rect_critical, load_factor)},
    {OBJECT(pl_rect_critical, stress, STRESS_PER_LOAD)},
    {OBJECT(pl_rect_critical, k, RATIO_PER_LOAD)},
    {OBJECT(pl_rect_critical, k_alone, RATIO_PER_LOAD)},
    {ROW(pl_rect_critical, kind, PL_OUT_CHOICE), .choices = KINDS},
    {OBJECT(pl_rect_critical, half_waves, HALF_WAVES)},
    {0},
};

static const pl_output SHAPE_SAMPLE[] = {
    {"deflection", .kind = PL_OUT_NUMBER},
    {0},
};

static const pl_output RECT_SHAPE[] = {
    {"", PL_OUT_OBJECT, AT(pl_rect_mode, grid), .members = GRID},
    {"", PL_OUT_GRIDS, ITEMS(pl_rect_mode, deflection, grid.count, SHAPE_SAMPLE)},
    {0},
};

static const pl_output RECT_MODE[] = {
    {NUMBER(pl_rect_mode, load_factor, PL_RATIO)},
    {OBJECT(pl_rect_mode, half_waves, HALF_WAVES)},
    {"shape", PL_OUT_OBJECT, .members = RECT_SHAPE, .applies = has_samples},
    {0},
};

const pl_output pl_rect_buckling_reply[] = {
    {OBJECT(pl_rect_buckling, critical, RECT_CRITICAL), .null_if_nan = true},
    {"dimensionless", PL_OUT_OBJECT, AT(pl_rect_buckling, groups), .members = RECT_GROUPS},
    {"", PL_OUT_OBJECT, AT(pl_rect_buckling, report), .members = REPORT},
    {"modes", PL_OUT_LIST, ITEMS(pl_rect_buckling, modes, mode_count, RECT_MODE)},
    {0},
};
