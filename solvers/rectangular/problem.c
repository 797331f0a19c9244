#include "solvers/rectangular/problem.h"

#include <stddef.h>

pl_orthotropic pl_rect_stiffness(const pl_section *section)
{
    if (section->type == PL_ORTHOTROPIC)
        return section->orthotropic;
    pl_wall wall = pl_wall_at(section, PL_ANYWHERE);
    bool shears = pl_section_shears(section);
    return (pl_orthotropic){.D11 = wall.D,
                            .D22 = wall.D,
                            .D12 = wall.nu * wall.D,
                            .D66 = (1 - wall.nu) * wall.D / 2,
                            .Sx = shears ? wall.S : 0,
                            .Sy = shears ? wall.Sy : 0};
}

const char *pl_rect_mechanism(const pl_rect_problem *problem)
{
    static const char *const HINGED_ON[PL_SIDES] = {
        "The plate can swing about x0: restrain the rotation of x0 or x1, or support another edge.",
        "The plate can swing about x1: restrain the rotation of x0 or x1, or support another edge.",
        "The plate can swing about y0: restrain the rotation of y0 or y1, or support another edge.",
        "The plate can swing about y1: restrain the rotation of y0 or y1, or support another edge.",
    };
    int supported = 0, hinge = 0;
    for (int side = 0; side < PL_SIDES; side++)
        if (problem->edges[side].transverse > 0) {
            supported++;
            hinge = side;
        }
    if (problem->foundation > 0 || supported > 1)
        return NULL;
    if (supported == 0)
        return "Nothing holds the plate up: support an edge transversely, or give a foundation.";
    int opposite = hinge ^ 1;
    bool restrained = problem->edges[hinge].rotation > 0 || problem->edges[opposite].rotation > 0;
    return restrained ? NULL : HINGED_ON[hinge];
}
