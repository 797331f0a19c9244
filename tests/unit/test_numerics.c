#include "solvers/numerics/basis.h"
#include "solvers/numerics/quadrature.h"
#include "solvers/numerics/roots.h"
#include "tests/support/check.h"

TEST(gauss_rules_integrate_their_highest_even_power_exactly)
{
    for (int count = 1; count <= PL_MAX_GAUSS_POINTS; count++) {
        pl_gauss_rule rule = pl_gauss(count);
        double sum = 0;
        for (int i = 0; i < count; i++)
            sum += rule.weights[i] * pow(rule.points[i], 2 * count - 2);
        assert_relative(sum, 2.0 / (2 * count - 1), 1e-12);
    }
}

TEST(only_the_nodal_shapes_have_a_value_or_slope_at_the_ends)
{
    double values[13];
    for (int end = 0; end < 2; end++) {
        pl_c0_shapes(12, 0, 2 * end - 1, values);
        for (int i = 0; i <= 12; i++)
            assert_near(values[i], i == end, 1e-14);
        for (int derivative = 0; derivative < 2; derivative++) {
            pl_c1_shapes(12, derivative, 2 * end - 1, values);
            for (int i = 0; i <= 12; i++)
                assert_near(values[i], i == 2 * end + derivative, 1e-13);
        }
    }
}

TEST(bubbles_differentiate_to_orthonormal_legendre_polynomials)
{
    double legendre[11], values[11];
    pl_legendre(10, 0.3, legendre);
    assert_near(legendre[3], (5 * 0.027 - 3 * 0.3) / 2, 1e-15);
    pl_c0_shapes(10, 1, 0.3, values);
    for (int k = 1; k < 10; k++)
        assert_near(values[k + 1], sqrt(k + 0.5) * legendre[k], 1e-13);
    pl_c1_shapes(10, 2, 0.3, values);
    for (int k = 2; k < 9; k++)
        assert_near(values[k + 2], sqrt(k + 0.5) * legendre[k], 1e-13);
}

static pl_status counted_cosine(void *calls, double x, double *value)
{
    ++*(int *)calls;
    *value = cos(x);
    return PL_OK;
}

TEST(the_cosine_vanishes_at_half_pi_and_peaks_at_zero)
{
    pl_work *work = fresh_work();
    int calls = 0;
    double root = 0;
    assert_ok(pl_find_root(counted_cosine, &calls, (pl_sample){0, 1}, (pl_sample){2.9, cos(2.9)},
                           1e-13, work, &root),
              work);
    assert_near(root, M_PI / 2, 1e-13);
    assert_in_range(calls, 1, 9);

    pl_sample best = {0.7, cos(0.7)};
    calls = 0;
    assert_ok(pl_find_maximum(counted_cosine, &calls, -1, 2, 1e-6, &best), work);
    assert_near(best.x, 0, 1e-6);
    assert_in_range(calls, 1, 12);
}

TEST(an_arena_keeps_its_budget_and_reuses_what_was_released)
{
    pl_arena arena;
    pl_arena_init(&arena, 1 << 20);
    pl_mark start = pl_arena_mark(&arena);
    for (int round = 0; round < 3; round++) {
        char *bytes = pl_arena_alloc(&arena, 700000, 1);
        assert_true(bytes && bytes[699999] == 0 && (uintptr_t)bytes % 32 == 0);
        if (bytes)
            bytes[699999] = 1;
        assert_null(pl_arena_alloc(&arena, 700000, 1));
        pl_arena_release(&arena, start);
    }
    assert_null(pl_arena_alloc(&arena, SIZE_MAX / 2, 4));
    pl_arena_destroy(&arena);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(gauss_rules_integrate_their_highest_even_power_exactly),
        cmocka_unit_test(only_the_nodal_shapes_have_a_value_or_slope_at_the_ends),
        cmocka_unit_test(bubbles_differentiate_to_orthonormal_legendre_polynomials),
        cmocka_unit_test(the_cosine_vanishes_at_half_pi_and_peaks_at_zero),
        cmocka_unit_test(an_arena_keeps_its_budget_and_reuses_what_was_released),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
