/* Repeats an analysis on finer meshes until its error estimate meets the tolerance.
 *
 * A pass finds its answer at one degree and then again at a second, starting from the first. The
 * second is reported, and the difference, which is the error of the cruder one, is the estimate. */
#ifndef PL_HP_REFINE_H
#define PL_HP_REFINE_H

#include "solvers/round/hp/loading.h"
#include "solvers/round/hp/stability.h"

enum { HP_LEAST_RESOLUTION = 3, HP_MOST_RESOLUTION = 24 };

/* The longest step of continuation, relative to the size of the solution. No result depends on it.
 */
#define HP_LARGEST_STEP 0.5

/* The error of a crimping load that is read off the Gauss points alone. */
#define HP_CRIMPING_ROUGHLY 0.02

typedef struct hp_pass {
    const pl_round_request *request;
    pl_work *work;
    hp_model model;         /* set to the first degree */
    hp_equations equations; /* set to the load's stage */
    hp_pace pace;
    int first_degree, second_degree;
    double *preloaded; /* the equilibrium under the preload, at the first degree */
    hp_story preload_story;
    bool last_resort; /* no pass follows if this one fails, so a part is better than nothing */
    double doubt;     /* out: an error that no refinement can lessen */
    bool kinked;      /* out: a path ends where the core is about to crimp */
    double error;     /* out: relative; the analysis also tells the mesh where it arises */
} hp_pass;

/* Each pass must set all that it may have set in an earlier one. */
typedef pl_status (*hp_analysis)(hp_pass *pass, void *out);

typedef struct hp_job {
    const pl_round_request *request;
    pl_question question;
    hp_analysis analysis;
    double largest_step;
} hp_job;

/* Fills in the report's estimate and unknowns, and warns of a preload that snaps or buckles. */
pl_status hp_refine(const hp_job *job, pl_work *work, void *out, pl_report *report);

void hp_use_first_degree(hp_pass *pass);
void hp_use_second_degree(hp_pass *pass);

/* The equilibrium under the preload at the degree in use, and its rate by the load. */
pl_status hp_linearize_preloaded(hp_pass *pass, hp_state *state);

/* Refuses a preload or pretension under which stability is already lost. */
pl_status hp_require_stable_preload(hp_pass *pass, hp_waves *waves);

/* Finds what a watch has found again, at the second degree, and admits the error. */
pl_status hp_confirm_watch(hp_pass *pass, hp_watch *watch);

/* m, of a vector, at the request's reference radius. */
double hp_reference_deflection(const hp_pass *pass, const double *x);

/* Admits the error of a crimping load, given its change between the degrees. */
void hp_admit_crimping(hp_pass *pass, double change);

/* Raises the pass's estimate to at least this. */
void hp_admit_error(hp_pass *pass, double error);

/* The three analyses. Their results are pl_round_bending, pl_round_buckling and pl_round_path. */
pl_status hp_analyse_bending(hp_pass *pass, void *out);
pl_status hp_analyse_plate_buckling(hp_pass *pass, void *out);
pl_status hp_analyse_shell_buckling(hp_pass *pass, void *out);
pl_status hp_analyse_path(hp_pass *pass, void *out);

#endif
