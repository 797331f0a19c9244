/* Seeded rectangular problems of realistic proportions, with features combined at random. */
#ifndef PL_TEST_RANDOM_RECTANGLE_H
#define PL_TEST_RANDOM_RECTANGLE_H

#include <stdint.h>

#include "solvers/rectangular/solve.h"

/* Each has the default tolerance and no samples. The buckling load compresses somewhere, and any
 * preload leaves the plate stable. Patches live in static memory, until the next draw. */
pl_rect_request random_rect_buckling(uint64_t *seed);
pl_rect_request random_rect_bending(uint64_t *seed, pl_theory theory);

/* The same plate with x and y swapped; its patches live until the next call. */
pl_rect_request transposed_rectangle(const pl_rect_request *request);

/* Multiplies every part of a load, but for its patches. */
void scale_rect_load(pl_rect_load *load, double factor);

#endif
