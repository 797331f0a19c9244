/* Every field of every request. */
#include <assert.h>

#include "api/request/request.h"

#define AT(type, member) .offset = offsetof(type, member)
#define SOLID .sections = 1U << PL_SOLID
#define SANDWICH .sections = 1U << PL_SANDWICH
#define ORTHOTROPIC .sections = 1U << PL_ORTHOTROPIC
#define CHOICES(...)                                                                               \
    .choices = (const char *const[])                                                               \
    {                                                                                              \
        __VA_ARGS__, NULL                                                                          \
    }

_Static_assert(sizeof(pl_method) == sizeof(int), "choices are stored as int");
_Static_assert(offsetof(pl_round_load, ring_forces) - offsetof(pl_round_load, ring_force_count) ==
                   offsetof(pl_list, items),
               "a list is a count and a pointer");
_Static_assert(offsetof(pl_rect_load, patches) - offsetof(pl_rect_load, patch_count) ==
                   offsetof(pl_list, items),
               "a list is a count and a pointer");

const char *const pl_system_names[] = {"SI", "mm", "inch", NULL};

/* ---- Sections, edges and options */

static const pl_field SHEET[] = {
    {"thickness", PL_FIELD_PROFILE, AT(pl_sheet, thickness), .quantity = PL_LENGTH,
     .bound = PL_POSITIVE, .required = true, .help = "the thickness of the sheet"},
    {"E", PL_FIELD_PROFILE, AT(pl_sheet, E), .quantity = PL_STRESS, .bound = PL_POSITIVE,
     .required = true, .help = "Young's modulus, such as \"200 GPa\""},
    {"nu", PL_FIELD_PROFILE, AT(pl_sheet, nu), .bound = PL_POISSON, .required = true,
     .help = "Poisson's ratio, such as 0.3"},
    {"alpha", PL_FIELD_NUMBER, AT(pl_sheet, alpha), .quantity = PL_EXPANSION, .fallback = NAN},
    {"strength", PL_FIELD_NUMBER, AT(pl_sheet, strength), .quantity = PL_STRESS,
     .bound = PL_POSITIVE},
    {"criterion", PL_FIELD_CHOICE, AT(pl_sheet, criterion), CHOICES("von-mises", "max-principal")},
    {0},
};

static const pl_field CORE[] = {
    {"thickness", PL_FIELD_PROFILE, AT(pl_core, thickness), .quantity = PL_LENGTH,
     .bound = PL_POSITIVE, .required = true, .help = "the thickness of the core alone"},
    {"G", PL_FIELD_PROFILE, AT(pl_core, G), .quantity = PL_STRESS, .bound = PL_POSITIVE},
    {"Gx", PL_FIELD_NUMBER, AT(pl_core, Gx), .quantity = PL_STRESS, .bound = PL_POSITIVE,
     .analyses = PL_ANY_RECT, .help = "rectangles; a round core takes G"},
    {"Gy", PL_FIELD_NUMBER, AT(pl_core, Gy), .quantity = PL_STRESS, .bound = PL_POSITIVE,
     .analyses = PL_ANY_RECT, .help = "rectangles; a round core takes G"},
    {"E", PL_FIELD_PROFILE, AT(pl_core, E), .quantity = PL_STRESS, .bound = PL_POSITIVE},
    {"shear_strength", PL_FIELD_NUMBER, AT(pl_core, shear_strength), .quantity = PL_STRESS,
     .bound = PL_POSITIVE},
    {"cell_size", PL_FIELD_NUMBER, AT(pl_core, cell_size), .quantity = PL_LENGTH,
     .bound = PL_POSITIVE},
    {"wrinkling_coefficient", PL_FIELD_NUMBER, AT(pl_core, wrinkling_coefficient),
     .bound = PL_POSITIVE, .fallback = 0.5},
    {0},
};

static const pl_field STIFFNESSES[] = {
    {"D11", PL_FIELD_NUMBER, AT(pl_orthotropic, D11), .quantity = PL_BENDING_STIFFNESS,
     .bound = PL_POSITIVE, .analyses = PL_ANY_RECT, .required = true,
     .help = "the bending stiffness along x"},
    {"D22", PL_FIELD_NUMBER, AT(pl_orthotropic, D22), .quantity = PL_BENDING_STIFFNESS,
     .bound = PL_POSITIVE, .analyses = PL_ANY_RECT, .required = true,
     .help = "the bending stiffness along y"},
    {"D12", PL_FIELD_NUMBER, AT(pl_orthotropic, D12), .quantity = PL_BENDING_STIFFNESS,
     .analyses = PL_ANY_RECT, .required = true,
     .help = "the coupling stiffness, nu D if isotropic"},
    {"D66", PL_FIELD_NUMBER, AT(pl_orthotropic, D66), .quantity = PL_BENDING_STIFFNESS,
     .bound = PL_POSITIVE, .analyses = PL_ANY_RECT, .required = true,
     .help = "the twisting stiffness, (1 - nu) D / 2 if isotropic"},
    {"Sx", PL_FIELD_NUMBER, AT(pl_orthotropic, Sx), .quantity = PL_FORCE_PER_LENGTH,
     .bound = PL_POSITIVE, .analyses = PL_ANY_RECT},
    {"Sy", PL_FIELD_NUMBER, AT(pl_orthotropic, Sy), .quantity = PL_FORCE_PER_LENGTH,
     .bound = PL_POSITIVE, .analyses = PL_ANY_RECT},
    {0},
};

/* `type` comes first: it decides which of the other rows apply. */
const pl_field pl_section_fields[] = {
    {"type", PL_FIELD_CHOICE, AT(pl_section, type), CHOICES("solid", "sandwich", "orthotropic")},
    {"", PL_FIELD_OBJECT, AT(pl_section, sheet), SOLID, .members = SHEET},
    {"shear_deformation", PL_FIELD_FLAG, AT(pl_section, shear_deformation), SOLID},
    {"face", PL_FIELD_OBJECT, AT(pl_section, sheet), SANDWICH, .members = SHEET, .required = true,
     .help = "{thickness, E, nu} of each face"},
    {"core", PL_FIELD_OBJECT, AT(pl_section, core), SANDWICH, .members = CORE, .required = true,
     .help = "{thickness, G} of the core"},
    {"", PL_FIELD_OBJECT, AT(pl_section, orthotropic), ORTHOTROPIC, .members = STIFFNESSES},
    {0},
};

#define RESTRAINT                                                                                  \
    .bound = PL_NOT_NEGATIVE, .required = true, .help = "\"fixed\", \"free\" or a stiffness"

const pl_field pl_edge_fields[] = {
    {"transverse", PL_FIELD_SPRING, AT(pl_edge, transverse), .quantity = PL_EDGE_SPRING, RESTRAINT},
    {"in_plane", PL_FIELD_SPRING, AT(pl_edge, in_plane), .quantity = PL_EDGE_SPRING, RESTRAINT},
    {"rotation", PL_FIELD_SPRING, AT(pl_edge, rotation), .quantity = PL_ROTATION_SPRING, RESTRAINT},
    {0},
};

#define OUTER_EDGE                                                                                 \
    .members = pl_edge_fields, .required = true,                                                   \
    .help = "clamped, clamped-sliding, pinned, simply-supported, guided, free or {transverse, "    \
            "in_plane, rotation}; a wrong guess would change the answer severalfold"

const pl_field pl_option_fields[] = {
    {"theory", PL_FIELD_CHOICE, AT(pl_options, theory), CHOICES("nonlinear", "linear"),
     .analyses = PL_ANY_BENDING, .help = "bending"},
    {"method", PL_FIELD_CHOICE, AT(pl_options, method),
     CHOICES("auto", "hp-element", "ritz", "spline-collocation", "transfer-matrix",
             "interpolating-matrix", "modified-iteration", "reciprocal")},
    {"resolution", PL_FIELD_WHOLE, AT(pl_options, resolution), .bound = PL_BETWEEN, .least = 1,
     .most = PL_MAX_RESOLUTION},
    {"cross_check", PL_FIELD_FLAG, AT(pl_options, cross_check)},
    {"tolerance", PL_FIELD_NUMBER, AT(pl_options, tolerance), .bound = PL_BETWEEN, .least = 1e-9,
     .most = 1e-2, .fallback = 1e-4},
    {"modes", PL_FIELD_WHOLE, AT(pl_options, modes), .bound = PL_BETWEEN, .least = 1,
     .most = PL_MAX_MODES, .fallback = 3, .analyses = PL_PLATE_BUCKLING | PL_RECT_BUCKLING,
     .help = "the buckling of flat plates"},
    {0},
};

#define UNITS "units", PL_FIELD_CHOICE, AT(pl_request, system), .choices = pl_system_names
#define SECTION                                                                                    \
    .members = pl_section_fields, .required = true,                                                \
    .help = "{thickness, E, nu}, or a section with another `type`"

/* ---- Round structures */

#define ROUND(member) AT(pl_request, round.problem.member)

static const pl_field RING_FORCE[] = {
    {"radius", PL_FIELD_NUMBER, AT(pl_ring_force, radius), .quantity = PL_LENGTH,
     .bound = PL_NOT_NEGATIVE, .required = true, .help = "the radius of the ring"},
    {"total", PL_FIELD_NUMBER, AT(pl_ring_force, total), .quantity = PL_FORCE, .required = true,
     .help = "the whole force on the ring, positive downward"},
    {0},
};

static const pl_field ROUND_LOAD[] = {
    {"pressure", PL_FIELD_PROFILE, AT(pl_round_load, pressure), .quantity = PL_STRESS},
    {"center_force", PL_FIELD_NUMBER, AT(pl_round_load, center_force), .quantity = PL_FORCE},
    {"ring_forces", PL_FIELD_LIST, AT(pl_round_load, ring_force_count), .members = RING_FORCE,
     .item_size = sizeof(pl_ring_force), .most = PL_MAX_TABLE_ROWS},
    {"edge_moment", PL_FIELD_NUMBER, AT(pl_round_load, edge_moment),
     .quantity = PL_MOMENT_PER_LENGTH},
    {"inner_edge_moment", PL_FIELD_NUMBER, AT(pl_round_load, inner_edge_moment),
     .quantity = PL_MOMENT_PER_LENGTH},
    {"edge_compression", PL_FIELD_NUMBER, AT(pl_round_load, edge_compression),
     .quantity = PL_FORCE_PER_LENGTH, .stress_at = PL_AT_EDGE},
    {"inner_edge_compression", PL_FIELD_NUMBER, AT(pl_round_load, inner_edge_compression),
     .quantity = PL_FORCE_PER_LENGTH, .stress_at = PL_AT_HOLE},
    {"radial_traction", PL_FIELD_PROFILE, AT(pl_round_load, radial_traction),
     .quantity = PL_STRESS},
    {"temperature_rise", PL_FIELD_PROFILE, AT(pl_round_load, temperature_rise),
     .quantity = PL_TEMPERATURE},
    {"temperature_difference", PL_FIELD_PROFILE, AT(pl_round_load, temperature_difference),
     .quantity = PL_TEMPERATURE},
    {0},
};

static const pl_field UNTIL[] = {
    {"deflection", PL_FIELD_NUMBER, AT(pl_path_options, until_deflection), .quantity = PL_LENGTH,
     .bound = PL_NOT_ZERO, .fallback = NAN},
    {"load_factor", PL_FIELD_NUMBER, AT(pl_path_options, until_load_factor), .bound = PL_NOT_ZERO,
     .fallback = NAN},
    {0},
};

#define ON_PATHS .analyses = PL_ANY_PATH, .help = "`path`"

/* Sizes and the section come before the loads, which may be given as stresses. */
static const pl_field ROUND_FIELDS[] = {
    {UNITS},
    {"radius", PL_FIELD_NUMBER, ROUND(radius), .quantity = PL_LENGTH, .bound = PL_POSITIVE,
     .required = true, .help = "the outer radius, or `diameter`"},
    {"diameter", PL_FIELD_NUMBER, ROUND(radius), .quantity = PL_LENGTH, .bound = PL_POSITIVE,
     .is_diameter = true},
    {"inner_radius", PL_FIELD_NUMBER, ROUND(inner_radius), .quantity = PL_LENGTH,
     .bound = PL_NOT_NEGATIVE},
    {"inner_diameter", PL_FIELD_NUMBER, ROUND(inner_radius), .quantity = PL_LENGTH,
     .bound = PL_NOT_NEGATIVE, .is_diameter = true},
    {"rise", PL_FIELD_NUMBER, ROUND(rise), .quantity = PL_LENGTH, .bound = PL_NOT_NEGATIVE,
     .fallback = NAN, .analyses = PL_ANY_CAP | PL_ANY_CONE,
     .help = "spherical-cap and shallow-cone"},
    {"sphere_radius", PL_FIELD_NUMBER, AT(pl_request, sphere_radius), .quantity = PL_LENGTH,
     .bound = PL_POSITIVE, .fallback = NAN, .analyses = PL_ANY_CAP, .help = "spherical-cap"},
    {"free_height", PL_FIELD_NUMBER, AT(pl_request, free_height), .quantity = PL_LENGTH,
     .bound = PL_POSITIVE, .fallback = NAN, .analyses = PL_ANY_CONE, .help = "shallow-cone"},
    {"section", PL_FIELD_SECTION, ROUND(section), SECTION},
    {"edge", PL_FIELD_EDGE, ROUND(edge), OUTER_EDGE},
    {"inner_edge", PL_FIELD_EDGE, ROUND(inner_edge), .members = pl_edge_fields},
    {"hole", PL_FIELD_CHOICE, ROUND(hole), CHOICES("open", "closed"), .fallback = -1},
    {"ring_supports", PL_FIELD_NUMBERS, ROUND(ring_supports), .quantity = PL_LENGTH,
     .bound = PL_NOT_NEGATIVE, .most = PL_MAX_TABLE_ROWS},
    {"pretension", PL_FIELD_NUMBER, ROUND(pretension), .quantity = PL_FORCE_PER_LENGTH,
     .stress_at = PL_EVERYWHERE},
    {"initial_deflection", PL_FIELD_PROFILE, ROUND(initial_deflection), .quantity = PL_LENGTH},
    {"foundation", PL_FIELD_PROFILE, ROUND(foundation), .quantity = PL_FOUNDATION_MODULUS,
     .bound = PL_NOT_NEGATIVE},
    {"load", PL_FIELD_OBJECT, ROUND(load), .members = ROUND_LOAD, .records_keys = true,
     .required = true, .help = "an object of loads, such as {\"pressure\": \"2 bar\"}"},
    {"preload", PL_FIELD_OBJECT, ROUND(preload), .members = ROUND_LOAD},
    {"", PL_FIELD_OBJECT, AT(pl_request, round.options), .members = pl_option_fields},
    {"points", PL_FIELD_WHOLE, AT(pl_request, round.options.points), .bound = PL_BETWEEN,
     .most = PL_MAX_PROFILE_POINTS, .fallback = 41},
    {"until", PL_FIELD_OBJECT, AT(pl_request, round.path), .members = UNTIL, ON_PATHS},
    {"at_deflections", PL_FIELD_NUMBERS, AT(pl_request, round.path.at_deflections),
     .quantity = PL_LENGTH, .most = PL_MAX_TABLE_ROWS, ON_PATHS},
    {"at_load_factors", PL_FIELD_NUMBERS, AT(pl_request, round.path.at_load_factors),
     .most = PL_MAX_TABLE_ROWS, ON_PATHS},
    {"reference_radius", PL_FIELD_NUMBER, AT(pl_request, round.path.reference_radius),
     .quantity = PL_LENGTH, .bound = PL_NOT_NEGATIVE, .fallback = NAN,
     .analyses = PL_ANY_PATH | PL_CAP_BUCKLING | PL_CONE_BUCKLING,
     .help = "`path` and the buckling of shells"},
    {0},
};

const pl_family pl_round_family = {ROUND_FIELDS, pl_apply_round_rules};

/* ---- Rectangles */

#define RECT(member) AT(pl_request, rect.problem.member)

static const pl_field SIDES[] = {
    {"x0", PL_FIELD_EDGE, .offset = PL_X0 * sizeof(pl_edge), OUTER_EDGE},
    {"x1", PL_FIELD_EDGE, .offset = PL_X1 * sizeof(pl_edge), OUTER_EDGE},
    {"y0", PL_FIELD_EDGE, .offset = PL_Y0 * sizeof(pl_edge), OUTER_EDGE},
    {"y1", PL_FIELD_EDGE, .offset = PL_Y1 * sizeof(pl_edge), OUTER_EDGE},
    {0},
};

static const pl_field PATCH[] = {
    {"x", PL_FIELD_PAIR, AT(pl_patch, x), .quantity = PL_LENGTH, .bound = PL_NOT_NEGATIVE,
     .required = true, .help = "[from, to] along the length"},
    {"y", PL_FIELD_PAIR, AT(pl_patch, y), .quantity = PL_LENGTH, .bound = PL_NOT_NEGATIVE,
     .required = true, .help = "[from, to] along the width"},
    {"total", PL_FIELD_NUMBER, AT(pl_patch, total), .quantity = PL_FORCE, .required = true,
     .help = "the whole force on the patch, positive downward"},
    {0},
};

static const pl_field RECT_LOAD[] = {
    {"compression_x", PL_FIELD_ENDS, AT(pl_rect_load, compression_x),
     .quantity = PL_FORCE_PER_LENGTH, .stress_at = PL_EVERYWHERE},
    {"compression_y", PL_FIELD_ENDS, AT(pl_rect_load, compression_y),
     .quantity = PL_FORCE_PER_LENGTH, .stress_at = PL_EVERYWHERE},
    {"shear", PL_FIELD_NUMBER, AT(pl_rect_load, shear), .quantity = PL_FORCE_PER_LENGTH,
     .stress_at = PL_EVERYWHERE},
    {"pressure", PL_FIELD_GRADIENT, AT(pl_rect_load, pressure), .quantity = PL_STRESS,
     .analyses = PL_RECT_BENDING, .help = "bending: a flat plate buckles under in-plane loads"},
    {"patches", PL_FIELD_LIST, AT(pl_rect_load, patch_count), .members = PATCH,
     .item_size = sizeof(pl_patch), .most = PL_MAX_PATCHES, .analyses = PL_RECT_BENDING,
     .help = "bending: a flat plate buckles under in-plane loads"},
    {0},
};

static const pl_field RECT_FIELDS[] = {
    {UNITS},
    {"length", PL_FIELD_NUMBER, RECT(length), .quantity = PL_LENGTH, .bound = PL_POSITIVE,
     .required = true, .help = "the side along x"},
    {"width", PL_FIELD_NUMBER, RECT(width), .quantity = PL_LENGTH, .bound = PL_POSITIVE,
     .required = true, .help = "the side along y"},
    {"section", PL_FIELD_SECTION, RECT(section), SECTION},
    {"edges", PL_FIELD_EDGES, RECT(edges), .members = SIDES, .required = true,
     .help = "one edge for all four, such as \"simply-supported\", or {x0, x1, y0, y1}"},
    {"foundation", PL_FIELD_NUMBER, RECT(foundation), .quantity = PL_FOUNDATION_MODULUS,
     .bound = PL_NOT_NEGATIVE},
    {"load", PL_FIELD_OBJECT, RECT(load), .members = RECT_LOAD, .records_keys = true,
     .required = true,
     .help = "an object of loads: `pressure` or `patches` for bending; `compression_x`, "
             "`compression_y` or `shear` for buckling"},
    {"preload", PL_FIELD_OBJECT, RECT(preload), .members = RECT_LOAD},
    {"", PL_FIELD_OBJECT, AT(pl_request, rect.options), .members = pl_option_fields},
    {"points", PL_FIELD_WHOLE, AT(pl_request, rect.options.points), .bound = PL_BETWEEN,
     .most = PL_MAX_GRID_POINTS, .fallback = 21},
    {0},
};

const pl_family pl_rect_family = {RECT_FIELDS, pl_apply_rect_rules};

const pl_field *pl_load_field(const pl_analysis *analysis)
{
    const pl_field *field = analysis->family->fields;
    while (!field->records_keys)
        field++;
    return field;
}

int pl_list_slots(const pl_field *table, pl_slot slots[PL_MAX_SLOTS])
{
    int count = 0;
    for (const pl_field *row = table; row->name; row++) {
        if (*row->name)
            slots[count++] = (pl_slot){row, row->offset, row->sections};
        else
            for (const pl_field *member = row->members; member->name; member++)
                slots[count++] = (pl_slot){member, row->offset + member->offset, row->sections};
    }
    assert(count <= PL_MAX_SLOTS);
    return count;
}
