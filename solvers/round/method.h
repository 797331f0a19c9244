/* What a method for round structures provides. It is handed a blank result (numbers that may not
 * apply are NaN) and fills the mechanics, with estimated_error and unknowns. Groups, lower bound,
 * checks and warnings are added afterwards, alike for all methods. */
#ifndef PL_ROUND_METHOD_H
#define PL_ROUND_METHOD_H

#include "solvers/round/result.h"

typedef struct pl_round_method {
    const char *name;
    pl_method id;
    bool sees_waves;
    /* PL_OK, or a refusal naming the field that the method cannot take. Solves nothing. */
    pl_status (*covers)(const pl_round_request *request, pl_question question, pl_work *work);
    /* Each may be NULL if `covers` always refuses its question. */
    pl_status (*bending)(const pl_round_request *request, pl_work *work, pl_round_bending *out);
    pl_status (*buckling)(const pl_round_request *request, pl_work *work, pl_round_buckling *out);
    pl_status (*path)(const pl_round_request *request, pl_work *work, pl_round_path *out);
} pl_round_method;

extern const pl_round_method pl_hp_element;
extern const pl_round_method pl_spline_collocation;
extern const pl_round_method pl_transfer_matrix;
extern const pl_round_method pl_interpolating_matrix;
extern const pl_round_method pl_modified_iteration;

#endif
