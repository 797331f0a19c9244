/* What a method for rectangles provides. */
#ifndef PL_RECT_METHOD_H
#define PL_RECT_METHOD_H

#include "solvers/rectangular/result.h"

typedef struct pl_rect_method {
    const char *name;
    pl_method id;
    /* PL_OK, or a refusal naming the field that the method cannot take. Solves nothing. */
    pl_status (*covers)(const pl_rect_request *request, pl_question question, pl_work *work);
    /* May be NULL if `covers` always refuses bending. */
    pl_status (*bending)(const pl_rect_request *request, pl_work *work, pl_rect_bending *out);
    /* Fills the modes, the critical load factor, kind and half-waves, estimated_error and
     * unknowns. Coefficients, checks and warnings are added afterwards, alike for all methods. */
    pl_status (*buckling)(const pl_rect_request *request, pl_work *work, pl_rect_buckling *out);
} pl_rect_method;

extern const pl_rect_method pl_ritz;
extern const pl_rect_method pl_reciprocal;

#endif
