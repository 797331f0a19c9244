/* How every method samples, scales and counts the shape of a rectangle's mode. */
#ifndef PL_RECT_SHAPE_H
#define PL_RECT_SHAPE_H

#include "solvers/rectangular/result.h"

pl_status pl_lay_grid(const pl_rect_problem *problem, int points, pl_work *work,
                      pl_rect_grid *grid);

/* The index of the largest magnitude; of a tie, the first. */
int pl_largest_in_size(const double *values, int count);

/* The half-waves among values `stride` apart, leaving out ripples that are small beside the peak.
 */
int pl_count_lobes(const double *line, int count, int stride, double peak);

/* Scales the largest sample to 1. Samples that all lie on nodal lines are scaled by the mode's
 * `peak` instead. */
void pl_scale_shape(double *values, int count, double peak);

#endif
