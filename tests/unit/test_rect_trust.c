/* Random rectangles, each solved at the default tolerance and again, turned by a right angle, at a
 * tight one. RECT_TRUST_PROBLEMS sets how many, and TRUST_FIRST the first seed. */
#include <stdio.h>
#include <stdlib.h>

#include "tests/support/check.h"
#include "tests/support/random_rectangle.h"

#ifdef PL_SANITIZED
enum { PROBLEMS_IN_CI = 3 };
#else
enum { PROBLEMS_IN_CI = 30 };
#endif

enum { MOST_MODES = 20 };
static const double TIGHT = 1e-6;

typedef struct answer {
    bool given, warned; /* of tolerance-not-met */
    int count;
    double values[MOST_MODES], least_scales[MOST_MODES]; /* errors are relative to the larger */
    double estimate;
    bool unstable;
} answer;

typedef struct tally {
    int problems, unanswered, warned, tight_warned, past_estimate, flattered, other_branch;
    double worst; /* error over estimate, where the error is above the tight tolerance */
} tally;

static void take_report(const pl_report *report, answer *out)
{
    out->given = true;
    out->estimate = report->accuracy.estimated_error;
    out->warned = pl_has_warning(report, "tolerance-not-met");
    out->unstable = pl_has_warning(report, "unstable");
}

static pl_status buckle(const pl_rect_request *request, pl_work *work, answer *out)
{
    pl_rect_buckling result;
    PL_TRY(pl_rect_solve_buckling(request, work, &result));
    take_report(&result.report, out);
    for (; out->count < result.mode_count; out->count++)
        out->values[out->count] = result.modes[out->count].load_factor;
    return PL_OK;
}

static pl_status bend(const pl_rect_request *request, pl_work *work, answer *out)
{
    pl_rect_bending result;
    PL_TRY(pl_rect_solve_bending(request, work, &result));
    take_report(&result.report, out);
    out->values[out->count++] = fabs(result.max_deflection.value);
    if (isnan(result.max_stress.value))
        return PL_OK;
    /* A free plate that sinks evenly into its foundation has only round-off for a stress. */
    const pl_rect_problem *problem = &request->problem;
    double slenderness =
        fmin(problem->length, problem->width) / pl_wall_at(&problem->section, PL_ANYWHERE).depth;
    double no_stress = 1e-4 * fabs(problem->load.pressure.at[0]) * slenderness * slenderness;
    out->least_scales[out->count] = no_stress;
    out->values[out->count++] = result.max_stress.value;
    out->least_scales[out->count] = fmax(no_stress, result.max_stress.value / 2);
    out->values[out->count++] = result.max_tensile_stress.value;
    return PL_OK;
}

static answer solve(const pl_rect_request *request, bool buckling, int number)
{
    answer out = {0};
    pl_work *work = fresh_work();
    pl_status status = (buckling ? buckle : bend)(request, work, &out);
    if (status != PL_OK) {
        printf("problem %d at %g: %s\n", number, request->options.tolerance, work->reason);
        assert_int_equal(status, PL_NO_CONVERGENCE);
    }
    return out;
}

static double difference(const answer *usual, const answer *tight)
{
    double most = 0;
    for (int i = 0; i < usual->count; i++) {
        double scale = fmax(fabs(tight->values[i]), tight->least_scales[i]);
        assert_true(isfinite(usual->values[i]) && scale > 0);
        most = fmax(most, fabs(usual->values[i] - tight->values[i]) / scale);
    }
    return most;
}

/* Half are buckling, three in ten linear bending, and two in ten large deflection. */
static void try_problem(int number, tally *sum)
{
    uint64_t seed = 1000003U * (uint64_t)number;
    bool buckling = number % 2 == 0;
    pl_rect_request request =
        buckling ? random_rect_buckling(&seed)
                 : random_rect_bending(&seed, number % 10 < 6 ? PL_LINEAR : PL_NONLINEAR);
    answer usual = solve(&request, buckling, number);
    request = transposed_rectangle(&request);
    request.options.tolerance = TIGHT;
    request.options.modes += request.options.modes < MOST_MODES; /* for a mesh of its own */
    answer tight = solve(&request, buckling, number);

    sum->problems++;
    if (!usual.given || !tight.given) {
        sum->unanswered++;
        return;
    }
    sum->warned += usual.warned;
    sum->tight_warned += tight.warned;
    sum->other_branch += usual.unstable != tight.unstable;
    double error = difference(&usual, &tight);
    if (usual.warned || error > fmax(TIGHT, usual.estimate))
        printf("problem %d: error %.2g, estimates %.2g and %.2g\n", number, error, usual.estimate,
               tight.estimate);
    fflush(stdout);
    if (error <= TIGHT)
        return;
    sum->past_estimate += error > usual.estimate;
    sum->flattered += error > 3 * usual.estimate;
    sum->worst = fmax(sum->worst, error / usual.estimate);
}

static int setting(const char *name, int otherwise)
{
    const char *text = getenv(name);
    return text ? (int)strtol(text, NULL, 10) : otherwise;
}

TEST(random_rectangles_answer_and_their_estimates_do_not_flatter)
{
    tally sum = {0};
    int first = setting("TRUST_FIRST", 0), count = setting("RECT_TRUST_PROBLEMS", PROBLEMS_IN_CI);
    for (int number = first; number < first + count; number++)
        try_problem(number, &sum);
    printf("%d rectangles: %d unanswered; tolerance-not-met in %d at 1e-4 and %d at 1e-6\n"
           "error above 1e-6 and the estimate in %d, and three times the estimate in %d; "
           "at worst %.2g times\n",
           sum.problems, sum.unanswered, sum.warned, sum.tight_warned, sum.past_estimate,
           sum.flattered, sum.worst);
    assert_in_range(sum.unanswered, 0, count / 1000);
    assert_in_range(sum.flattered, 0, count / 1000);
    assert_in_range(sum.warned, 0, count / 50);
    assert_int_equal(sum.other_branch, 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(random_rectangles_answer_and_their_estimates_do_not_flatter),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
