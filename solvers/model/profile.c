#include "solvers/model/profile.h"

#include <math.h>

/* The row that starts the table's segment at the place. Segments of no length are passed over. */
static const double *segment_at(const pl_profile *table, pl_place place)
{
    const double *rows = table->data;
    int low = 0, high = table->count - 1;
    while (high - low > 1 && rows[2 * low] == rows[2 * low + 2])
        low++;
    while (high - low > 1 && rows[2 * high] == rows[2 * high - 2])
        high--;
    while (high - low > 1) {
        int middle = (low + high) / 2;
        if (rows[2 * middle] < place.r || (rows[2 * middle] == place.r && !place.inside))
            low = middle;
        else
            high = middle;
    }
    return rows + 2 * low;
}

static double segment_slope(const double *row)
{
    return (row[3] - row[1]) / (row[2] - row[0]);
}

double pl_profile_varying_at(const pl_profile *profile, pl_place place)
{
    double x = place.r / place.radius, sum = 0;
    switch (profile->kind) {
    case PL_PROFILE_POLYNOMIAL:
        for (int i = profile->count - 1; i >= 0; i--)
            sum = sum * x + profile->data[i];
        return sum;
    case PL_PROFILE_GAUSSIAN:
        return profile->value * exp(-profile->decay * x * x);
    case PL_PROFILE_TABLE: {
        const double *row = segment_at(profile, place);
        return row[1] + (place.r - row[0]) * segment_slope(row);
    }
    default:
        return profile->value;
    }
}

double pl_profile_slope(const pl_profile *profile, pl_place place)
{
    double x = place.r / place.radius, sum = 0;
    switch (profile->kind) {
    case PL_PROFILE_POLYNOMIAL:
        for (int i = profile->count - 1; i >= 1; i--)
            sum = sum * x + i * profile->data[i];
        return sum / place.radius;
    case PL_PROFILE_GAUSSIAN:
        return -2 * profile->decay * x / place.radius * pl_profile_at(profile, place);
    case PL_PROFILE_TABLE:
        return segment_slope(segment_at(profile, place));
    default:
        return 0;
    }
}

bool pl_profile_is_zero(const pl_profile *profile)
{
    if (profile->kind == PL_PROFILE_CONSTANT || profile->kind == PL_PROFILE_GAUSSIAN)
        return profile->value == 0;
    for (int i = 0; i < profile->count; i++)
        if (profile->data[profile->kind == PL_PROFILE_TABLE ? 2 * i + 1 : i] != 0)
            return false;
    return true;
}

static void include(pl_range *range, double value)
{
    range->least = fmin(range->least, value);
    range->most = fmax(range->most, value);
}

/* Bisects each change of sign of the slope, on a grid far finer than the degree. */
static void include_turning_points(const pl_profile *polynomial, double from, double radius,
                                   pl_range *range)
{
    int intervals = 16 * polynomial->count;
    for (int i = 0; i < intervals; i++) {
        pl_place low = {from + (radius - from) * i / intervals, radius, false}, middle = low;
        pl_place high = {from + (radius - from) * (i + 1) / intervals, radius, false};
        bool rising = pl_profile_slope(polynomial, low) > 0;
        if (rising == (pl_profile_slope(polynomial, high) > 0))
            continue;
        for (int halving = 0; halving < 40; halving++) {
            middle.r = (low.r + high.r) / 2;
            *((pl_profile_slope(polynomial, middle) > 0) == rising ? &low : &high) = middle;
        }
        include(range, pl_profile_at(polynomial, middle));
    }
}

pl_range pl_profile_range(const pl_profile *profile, double inner_radius, double radius)
{
    double first = pl_profile_at(profile, (pl_place){inner_radius, radius, false});
    pl_range range = {first, first};
    if (profile->kind == PL_PROFILE_CONSTANT)
        return range;
    include(&range, pl_profile_at(profile, (pl_place){radius, radius, true}));
    if (profile->kind == PL_PROFILE_POLYNOMIAL)
        include_turning_points(profile, inner_radius, radius, &range);
    if (profile->kind == PL_PROFILE_TABLE)
        for (int i = 0; i < profile->count; i++)
            if (profile->data[2 * i] > inner_radius && profile->data[2 * i] < radius)
                include(&range, profile->data[2 * i + 1]);
    return range;
}
