/* Flat round plates against closed forms. */
#include "tests/support/round.h"

static const double A = 0.1, H = 1e-3, E = 2e11, NU = 0.3;
static const double D = 2e11 * 1e-9 / (12 * (1 - 0.09));

static pl_round_request disc(pl_edge edge)
{
    pl_round_request request = steel_disc(A, H, edge);
    request.options.tolerance = 1e-9;
    return request;
}

static pl_round_request linear_disc(pl_edge edge, double pressure)
{
    pl_round_request request = disc(edge);
    request.options.theory = PL_LINEAR;
    request.problem.load.pressure = PL_CONSTANT(pressure);
    return request;
}

/* The closed forms of linear bending are Timoshenko and Woinowsky-Krieger's. */
TEST(clamped_disc_sags_by_the_handbook_under_linear_theory)
{
    pl_round_request request = linear_disc(PL_CLAMPED, 1000);
    pl_round_bending found = bend(&request);
    assert_relative(found.state.max_deflection.value, 1000 * pow(A, 4) / (64 * D), 1e-10);
    assert_relative(found.state.edge.Mr, -1000 * A * A / 8, 1e-10);
    assert_relative(found.state.inner.Mr, 1000 * A * A * (1 + NU) / 16, 1e-10);
    assert_relative(found.state.edge.Q, -1000 * A / 2, 1e-10);
}

TEST(springs_add_their_own_sinking_and_relieve_the_edge_moment)
{
    double lift = 1e6, turn = 300, q = 1000;
    pl_round_request request = linear_disc((pl_edge){lift, PL_FREE, turn}, q);
    pl_round_bending found = bend(&request);
    double moment = q * A * A / 8 / (1 + D * (1 + NU) / (turn * A));
    double sag =
        (5 + NU) / (1 + NU) * q * pow(A, 4) / (64 * D) - moment * A * A / (2 * D * (1 + NU));
    assert_relative(found.state.edge.Mr, -moment, 1e-9);
    assert_relative(found.state.max_deflection.value, sag + q * A / (2 * lift), 1e-9);
}

TEST(point_force_has_a_finite_deflection_and_a_logarithmic_moment)
{
    pl_round_request request = linear_disc(PL_CLAMPED, 0);
    request.problem.load.center_force = 10;
    request.options.points = 2001;
    pl_round_bending found = bend(&request);
    assert_relative(found.state.max_deflection.value, 10 * A * A / (16 * M_PI * D), 1e-9);
    assert_true(isnan(found.state.inner.Mr));
    assert_relative(found.state.profile[1].Mr, 10 / (4 * M_PI) * ((1 + NU) * log(2000) - 1), 1e-5);
}

TEST(center_post_takes_a_quarter_of_the_pressure_on_a_clamped_disc)
{
    pl_round_request request = linear_disc(PL_CLAMPED, 1000);
    request.problem.ring_supports = (pl_numbers){1, (double[]){0}};
    assert_relative(bend(&request).ring_reactions.values[0], 1000 * M_PI * A * A / 4, 1e-8);
}

TEST(ring_support_a_hair_from_a_supported_edge_clamps_it)
{
    for (int power = 4; power < 8; power++) {
        double gap = pow(10, -power);
        pl_round_request request = linear_disc(PL_SIMPLY_SUPPORTED, 1000);
        request.problem.ring_supports = (pl_numbers){1, (double[]){A * (1 - gap)}};
        pl_round_bending found = bend(&request);
        assert_relative(found.state.max_deflection.value, 1000 * pow(A, 4) / (64 * D), 5 * gap);
        assert_relative(found.edge_reaction + found.ring_reactions.values[0], 1000 * M_PI * A * A,
                        1e-6);
    }
}

TEST(table_rows_that_change_nothing_change_nothing_however_close_or_many)
{
    enum { ROWS = 500 };
    double rows[2 * ROWS];
    for (int i = 0; i < ROWS; i++) {
        /* Pairs, from a rounding error apart to a thousandth of the radius. */
        int pair = i / 2;
        rows[2 * i] =
            A * (pair / (ROWS / 2.0 - 1) - (i % 2 == 0 && pair > 0 ? pow(10, -3 - pair % 11) : 0));
        rows[2 * i + 1] = H;
    }
    for (int shears = 0; shears < 2; shears++) {
        pl_round_request request = disc(PL_CLAMPED);
        request.problem.section.shear_deformation = shears;
        request.problem.load.pressure = PL_CONSTANT(2e5);
        pl_round_state plain = bend(&request).state;
        request.problem.section.sheet.thickness =
            (pl_profile){PL_PROFILE_TABLE, ROWS, .data = rows};
        pl_round_bending found = bend(&request);
        assert_relative(found.state.max_deflection.value, plain.max_deflection.value, 1e-9);
        assert_relative(found.state.max_stress.value, plain.max_stress.value, 1e-8);
        assert_relative(found.edge_reaction, 2e5 * M_PI * A * A, 1e-9);
    }
}

TEST(pretension_stiffens_a_disc_as_bessel_functions_say)
{
    /* I0(10) and I1(10), from Abramowitz and Stegun's table 9.8. */
    double N = 100 * D / (A * A), i0 = 2815.716628466254, i1 = 2670.988303701255;
    pl_round_request request = linear_disc(PL_CLAMPED, 1000);
    request.problem.pretension = N;
    assert_relative(bend(&request).state.max_deflection.value,
                    1000 * A * A / N * (0.25 - (i0 - 1) / (20 * i1)), 1e-9);
}

TEST(pretension_relaxes_as_far_as_a_spring_lets_it)
{
    double own = E * H / ((1 - NU) * A);
    pl_round_request request = linear_disc((pl_edge){PL_FIXED, 3 * own, PL_FIXED}, 0);
    request.problem.pretension = 1000;
    assert_relative(bend(&request).state.inner.Nr, 750, 1e-10);
}

TEST(foil_tends_to_henckys_membrane)
{
    /* Hencky's series gives 0.6534 for nu = 0.3; the edge layer takes a little off. */
    pl_round_request request = steel_disc(A, 1e-6, PL_PINNED);
    request.problem.load.pressure = PL_CONSTANT(1000);
    pl_round_bending found = bend(&request);
    assert_relative(found.state.max_deflection.value, 0.6534 * A * cbrt(1000 * A / (E * 1e-6)),
                    2e-4);
    assert_true(found.report.accuracy.estimated_error < 1e-4);
}

TEST(heat_held_back_gives_no_deflection_and_heat_let_go_no_stress)
{
    pl_round_request request = linear_disc(PL_CLAMPED, 0);
    request.problem.load.temperature_difference = PL_CONSTANT(10);
    pl_round_bending found = bend(&request);
    assert_near(found.state.max_deflection.value, 0, 0);
    assert_relative(found.state.max_stress.value, E * 1e-5 * 10 / (2 * (1 - NU)), 1e-10);
    request.problem.edge = PL_SIMPLY_SUPPORTED;
    found = bend(&request);
    assert_relative(found.state.max_deflection.value, 1e-5 * 10 * A * A / (2 * H), 1e-10);
    assert_near(found.state.max_stress.value, 0, 0);
    assert_false(pl_has_warning(&found.report, "tolerance-not-met"));
}

TEST(a_fixed_degree_reports_an_error_that_covers_its_own)
{
    pl_round_request request = disc(PL_CLAMPED);
    request.problem.load.pressure = PL_CONSTANT(2e5);
    for (int degree = 3; degree <= 24; degree++) {
        request.options.resolution = degree;
        pl_round_bending found = bend(&request);
        /* By SciPy's solve_bvp, to nine digits. */
        double room = found.report.accuracy.estimated_error + 3e-9;
        assert_relative(found.state.max_deflection.value, 2.85570881e-3, room);
        assert_relative(found.state.max_stress.value, 643.373996e6, room);
    }
}

TEST(clamped_disc_buckles_at_the_zeros_of_bessel_functions_and_skips_none)
{
    pl_round_request request = disc(PL_CLAMPED_SLIDING);
    request.problem.load.edge_compression = D / (A * A);
    request.options.modes = 20;
    pl_round_buckling found = buckle(&request);
    assert_int_equal(found.mode_count, 20);
    double highest = sqrt(found.modes[19].load_factor);
    for (int i = 0; i < 20; i++)
        assert_near(jn(found.modes[i].waves + 1, sqrt(found.modes[i].load_factor)), 0, 1e-9);
    int zeros = 0;
    for (int order = 1; order < 20; order++)
        for (int i = 1; i < 1000; i++)
            zeros += jn(order, highest * i / 999.9) * jn(order, highest * (i + 1) / 999.9) < 0;
    assert_int_equal(zeros, 20);
}

TEST(a_plate_on_a_lone_post_does_not_buckle_by_tilting)
{
    pl_round_request request = disc(PL_FREE_EDGE);
    request.problem.ring_supports = (pl_numbers){1, (double[]){0}};
    request.problem.load.edge_compression = D / (A * A);
    request.options.modes = 3;
    pl_round_buckling found = buckle(&request);
    /* The post does not hinder the symmetric mode, which is the simply supported plate's. */
    int i = 0;
    while (i < 2 && found.modes[i].waves != 0)
        i++;
    double k = sqrt(found.modes[i].load_factor);
    assert_near(k * j0(k) - (1 - NU) * j1(k), 0, 1e-8);
    assert_true(found.critical.load_factor > 1);
}

TEST(a_soft_core_on_a_stiff_foundation_crimps_at_its_shear_stiffness)
{
    pl_round_request request = disc(PL_CLAMPED_SLIDING);
    pl_section *section = &request.problem.section;
    section->type = PL_SANDWICH;
    section->core = (pl_core){.thickness = PL_CONSTANT(9 * H), .G = PL_CONSTANT(9e6)};
    double S = 9e6 * 100 * H / 9, stiffness = E * H * 100 * H * H / (2 * (1 - NU * NU));
    request.problem.foundation = PL_CONSTANT(100 * S * S / stiffness);
    request.problem.load.edge_compression = 1;
    pl_round_buckling found = buckle(&request);
    assert_int_equal(found.critical.kind, PL_CRIMPING);
    assert_relative(found.critical.load_factor, S, 1e-8);
}

TEST(a_preload_that_alone_buckles_the_plate_is_refused_by_name)
{
    pl_round_request request = disc(PL_CLAMPED);
    request.problem.pretension = -15 * D / (A * A);
    request.problem.load.temperature_rise = PL_CONSTANT(1);
    pl_work *work = fresh_work();
    pl_round_buckling found;
    assert_int_equal(pl_round_solve_buckling(&request, work, &found), PL_UNSUPPORTED);
    assert_string_equal(work->field, "pretension");
    pl_round_bending bent = bend(&request);
    assert_true(pl_has_warning(&bent.report, "buckled"));
}

TEST(a_compressed_plate_follows_the_faintest_pressure)
{
    pl_round_request request = steel_disc(A, H, PL_SIMPLY_SUPPORTED);
    request.problem.load.edge_compression = 12000;
    pl_round_bending perfect = bend(&request);
    assert_relative(perfect.buckled_at, 4.19778716 * D / (A * A) / 12000, 1e-6);
    assert_true(perfect.state.max_deflection.value > H);
    for (int power = 3; power < 30; power += 4) {
        request.problem.load.pressure = PL_CONSTANT(-pow(10, -power));
        assert_relative(bend(&request).state.max_deflection.value,
                        -perfect.state.max_deflection.value, 1e-5);
    }
}

TEST(linear_theory_knows_how_near_its_compression_is_to_buckling)
{
    pl_round_request request = linear_disc(PL_CLAMPED_SLIDING, 1000);
    request.problem.load.edge_compression = 0.5 * 14.6819706 * D / (A * A);
    assert_relative(bend(&request).load_over_critical, 0.5, 1e-3);
}

TEST(a_perfect_plates_path_turns_onto_its_buckled_branch)
{
    pl_round_request request = disc(PL_CLAMPED_SLIDING);
    request.problem.load.edge_compression = 2 * 14.681970642124 * D / (A * A);
    request.path.at_load_factors = (pl_numbers){2, (double[]){0.25, 0.75}};
    pl_round_path found = trace(&request);
    assert_relative(found.bifurcation.load_factor, 0.5, 1e-9);
    assert_int_equal(found.bifurcation.waves, 0);
    assert_near(found.stops[0].point.deflection, 0, 0);
    assert_true(found.stops[1].point.deflection > H && found.stops[1].point.stable);
    assert_near(found.points[found.point_count - 1].load_factor, 1, 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(clamped_disc_sags_by_the_handbook_under_linear_theory),
        cmocka_unit_test(springs_add_their_own_sinking_and_relieve_the_edge_moment),
        cmocka_unit_test(point_force_has_a_finite_deflection_and_a_logarithmic_moment),
        cmocka_unit_test(center_post_takes_a_quarter_of_the_pressure_on_a_clamped_disc),
        cmocka_unit_test(ring_support_a_hair_from_a_supported_edge_clamps_it),
        cmocka_unit_test(table_rows_that_change_nothing_change_nothing_however_close_or_many),
        cmocka_unit_test(pretension_stiffens_a_disc_as_bessel_functions_say),
        cmocka_unit_test(pretension_relaxes_as_far_as_a_spring_lets_it),
        cmocka_unit_test(foil_tends_to_henckys_membrane),
        cmocka_unit_test(heat_held_back_gives_no_deflection_and_heat_let_go_no_stress),
        cmocka_unit_test(a_fixed_degree_reports_an_error_that_covers_its_own),
        cmocka_unit_test(clamped_disc_buckles_at_the_zeros_of_bessel_functions_and_skips_none),
        cmocka_unit_test(a_plate_on_a_lone_post_does_not_buckle_by_tilting),
        cmocka_unit_test(a_soft_core_on_a_stiff_foundation_crimps_at_its_shear_stiffness),
        cmocka_unit_test(a_preload_that_alone_buckles_the_plate_is_refused_by_name),
        cmocka_unit_test(a_compressed_plate_follows_the_faintest_pressure),
        cmocka_unit_test(linear_theory_knows_how_near_its_compression_is_to_buckling),
        cmocka_unit_test(a_perfect_plates_path_turns_onto_its_buckled_branch),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
