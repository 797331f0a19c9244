#include "solvers/numerics/roots.h"

#include <float.h>
#include <math.h>

enum { MAX_STEPS = 200 };

/* The move from best to the zero of the inverse parabola, or of the secant, through the samples. */
static double interpolated_move(pl_sample best, pl_sample last, pl_sample other)
{
    double first = (last.x - best.x) / (last.value - best.value);
    if (last.x == other.x || last.value == other.value)
        return -best.value * first;
    double second =
        ((other.x - last.x) / (other.value - last.value) - first) / (other.value - best.value);
    return -best.value * (first - last.value * second);
}

pl_status pl_find_root(pl_function function, void *context, pl_sample from, pl_sample to,
                       double tolerance, pl_work *work, double *root)
{
    if (!((from.value <= 0 && to.value >= 0) || (from.value >= 0 && to.value <= 0)))
        return pl_fail(work, PL_NO_CONVERGENCE, "A root search lost its bracket.");

    /* best and other always bracket the root. */
    pl_sample best = to, last = from, other = from;
    double move = to.x - from.x, earlier_move = move;
    for (int step = 0; step < MAX_STEPS && !isnan(best.value); step++) {
        if (fabs(other.value) < fabs(best.value)) {
            last = best;
            best = other;
            other = last;
        }
        double least = 2 * DBL_EPSILON * fabs(best.x) + tolerance / 2;
        double half = (other.x - best.x) / 2;
        if (fabs(half) <= least || best.value == 0) {
            *root = best.x;
            return PL_OK;
        }
        double trial = interpolated_move(best, last, other);
        bool trusted = fabs(earlier_move) >= least && trial / half > 0 && trial / half < 1.5 &&
                       fabs(trial) < fabs(earlier_move) / 2;
        earlier_move = trusted ? move : half;
        move = trusted ? trial : half;
        last = best;
        best.x += fabs(move) > least ? move : copysign(least, half);
        PL_TRY(function(context, best.x, &best.value));
        if ((best.value > 0) == (other.value > 0)) {
            other = last;
            move = earlier_move = best.x - last.x;
        }
    }
    return pl_fail(work, PL_NO_CONVERGENCE, "A root search did not settle.");
}

/* The move from best to the vertex of the parabola through the samples; NaN if there is none. */
static double vertex_move(pl_sample best, pl_sample second, pl_sample third)
{
    double r = (best.x - second.x) * (best.value - third.value);
    double q = (best.x - third.x) * (best.value - second.value);
    return q == r ? NAN : ((best.x - third.x) * q - (best.x - second.x) * r) / (2 * (r - q));
}

pl_status pl_find_maximum(pl_function function, void *context, double low, double high,
                          double tolerance, pl_sample *best)
{
    const double golden = 0.3819660112501051;
    pl_sample second = *best, third = *best;
    double move = 0, earlier_move = 0;
    for (int step = 0; step < MAX_STEPS; step++) {
        double least = 2 * DBL_EPSILON * fabs(best->x) + tolerance / 2;
        if (fmax(best->x - low, high - best->x) <= 2 * least)
            break;
        double wider_side = (best->x < (low + high) / 2 ? high : low) - best->x;
        double trial = vertex_move(*best, second, third), x = best->x + trial;
        if (fabs(trial) < fabs(earlier_move) / 2 && x > low && x < high) {
            earlier_move = move;
            move = fmin(x - low, high - x) < 2 * least ? copysign(least, wider_side) : trial;
        } else {
            earlier_move = wider_side;
            move = golden * wider_side;
        }
        pl_sample next = {best->x + (fabs(move) >= least ? move : copysign(least, move)), 0};
        PL_TRY(function(context, next.x, &next.value));
        if (next.value > best->value) {
            *(next.x > best->x ? &low : &high) = best->x;
            third = second;
            second = *best;
            *best = next;
            continue;
        }
        *(next.x < best->x ? &low : &high) = next.x;
        if (next.value >= second.value || second.x == best->x) {
            third = second;
            second = next;
        } else if (next.value >= third.value || third.x == best->x || third.x == second.x) {
            third = next;
        }
    }
    return PL_OK;
}
