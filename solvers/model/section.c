#include "solvers/model/section.h"

#include <assert.h>
#include <math.h>

static const double MINDLIN_FACTOR = 5.0 / 6.0;

pl_wall pl_wall_at(const pl_section *section, pl_place place)
{
    assert(section->type != PL_ORTHOTROPIC);
    double t = pl_profile_at(&section->sheet.thickness, place);
    double E = pl_profile_at(&section->sheet.E, place);
    double nu = pl_profile_at(&section->sheet.nu, place);
    double A = E * t / (1 - nu * nu);
    if (section->type == PL_SOLID) {
        double S = section->shear_deformation ? MINDLIN_FACTOR * E * t / (2 * (1 + nu)) : INFINITY;
        return (pl_wall){.A = A,
                         .D = A * t * t / 12,
                         .S = S,
                         .Sy = S,
                         .nu = nu,
                         .depth = t,
                         .area = t,
                         .modulus = t * t / 6,
                         .shear_area = t / 1.5};
    }
    const pl_core *core = &section->core;
    double c = pl_profile_at(&core->thickness, place), G = pl_profile_at(&core->G, place);
    double h = c + t;
    return (pl_wall){.A = 2 * A,
                     .D = A * h * h / 2,
                     .S = (core->Gx > 0 ? core->Gx : G) * h * h / c,
                     .Sy = (core->Gy > 0 ? core->Gy : G) * h * h / c,
                     .nu = nu,
                     .depth = h,
                     .area = 2 * t,
                     .modulus = t * h,
                     .shear_area = h};
}

bool pl_section_shears(const pl_section *section)
{
    if (section->type == PL_ORTHOTROPIC)
        return section->orthotropic.Sx > 0;
    return section->type == PL_SANDWICH || section->shear_deformation;
}

bool pl_section_is_uniform(const pl_section *section)
{
    const pl_profile *profiles[] = {&section->sheet.thickness, &section->sheet.E,
                                    &section->sheet.nu,        &section->core.thickness,
                                    &section->core.G,          &section->core.E};
    for (unsigned i = 0; i < sizeof profiles / sizeof(const pl_profile *); i++)
        if (profiles[i]->kind != PL_PROFILE_CONSTANT)
            return false;
    return true;
}

pl_tensor pl_face_stress(const pl_wall *wall, pl_tensor forces, pl_tensor moments,
                         pl_surface surface)
{
    double stretch = 1 / wall->area, bend = (surface == PL_BOTTOM ? 1 : -1) / wall->modulus;
    return (pl_tensor){stretch * forces.x + bend * moments.x, stretch * forces.y + bend * moments.y,
                       stretch * forces.xy + bend * moments.xy};
}

double pl_von_mises(pl_tensor stress)
{
    return sqrt(stress.x * stress.x - stress.x * stress.y + stress.y * stress.y +
                3 * stress.xy * stress.xy);
}

pl_range pl_principal(pl_tensor tensor)
{
    double mean = (tensor.x + tensor.y) / 2, half = (tensor.x - tensor.y) / 2;
    double spread = sqrt(half * half + tensor.xy * tensor.xy);
    return (pl_range){mean - spread, mean + spread};
}
