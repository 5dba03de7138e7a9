/* Tells real changes from noise. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "analysis/compare/changes.h"
#include "support/stats.h"

/* Of calling any point slower that is not. Under the 5% promised, since real tails are heavy. */
static const double false_alarm_chance = 0.01;
/* A pace that differs by more shows a neighbour at work. */
static const double steady_pace_ratio = 1.1;

/* How many standard errors a normal variable exceeds with that chance. */
static double errors_for_chance(double chance)
{
    double low = 0, high = 10;
    while (high - low > 1e-6) {
        double middle = (low + high) / 2;
        *(erfc(middle / M_SQRT2) / 2 > chance ? &low : &high) = middle;
    }
    return high;
}

static double least_slowdown(const change *point, double errors)
{
    return point->slowdown - fmax(point->explained, 0) - errors * point->error;
}

static double least_gain(const change *point, double errors)
{
    return fmin(point->explained, 0) - point->slowdown - errors * point->error;
}

static bool shows_neighbours(const comparison *compared, double errors)
{
    for (size_t i = 0; i < compared->changes.count; i++) {
        const change *point = &compared->changes.at[i];
        if (least_gain(point, errors) > 0 ||
            fabs(log(point->after->pace_ns / point->before->pace_ns)) > log(steady_pace_ratio))
            return true;
    }
    return false;
}

enum { BY_TEST, BY_ALGORITHM, FAMILY_KINDS };

typedef struct {
    size_t points, slow;
} family;

typedef struct {
    json_t *numbers;
    LIST_OF(family) each;
} families;

static family *family_of(families *all, const change *point, int kind)
{
    const char *algorithm = field_text(point->after->params, "algo");
    if (!*algorithm)
        algorithm = field_text(point->after->params, "op");
    char *name = kind == BY_ALGORITHM && *algorithm
                     ? format_text("%s", algorithm)
                     : format_text("%s\n%s", point->test->bench, point->test->name);
    size_t number = key_number(all->numbers, name);
    free(name);
    while (all->each.count <= number)
        LIST_ADD(all->each, (family){0});
    return &all->each.at[number];
}

static bool is_mostly_slow(const family *points, size_t least)
{
    return points->slow >= least && 2 * points->slow > points->points;
}

/* A slow point stands if most points of its test, or most of its algorithm's, are slow too. */
static void set_strays_aside(comparison *compared, double allowed)
{
    families all = {must_exist(json_object()), {0}};
    /* The points of one test are measured together, so two are little more proof than one. */
    size_t least_of_test = compared->changes.count < 3 ? 1 : 3;
    /* Among very many points, some two of one algorithm are slow by chance. */
    size_t least_of_algorithm = compared->changes.count < 100 ? 2 : 3;
    for (size_t i = 0; i < compared->changes.count; i++) {
        const change *point = &compared->changes.at[i];
        for (int kind = 0; kind < FAMILY_KINDS; kind++) {
            family *joined = family_of(&all, point, kind);
            joined->points++;
            joined->slow += least_slowdown(point, 1) > allowed;
        }
    }
    for (size_t i = 0; i < compared->changes.count; i++) {
        change *point = &compared->changes.at[i];
        if (point->verdict == CHANGE_SLOWER &&
            !is_mostly_slow(family_of(&all, point, BY_TEST), least_of_test) &&
            !is_mostly_slow(family_of(&all, point, BY_ALGORITHM), least_of_algorithm))
            point->verdict = CHANGE_STRAY;
    }
    json_decref(all.numbers);
    free(all.each.at);
}

static double median_margin(const comparison *compared, double errors)
{
    size_t count = compared->changes.count;
    double *margins = must_exist(calloc(count, sizeof *margins));
    for (size_t i = 0; i < count; i++)
        margins[i] =
            compared->changes.at[i].slowdown - least_slowdown(&compared->changes.at[i], errors);
    double median = median_in_place(margins, count);
    free(margins);
    return median;
}

void comparison_judge(comparison *compared, double tolerance, bool on_shared_host)
{
    if (compared->changes.count == 0)
        return;
    double errors = errors_for_chance(false_alarm_chance / (double)compared->changes.count);
    double allowed = log1p(tolerance);
    for (size_t i = 0; i < compared->changes.count; i++) {
        change *point = &compared->changes.at[i];
        point->verdict = least_slowdown(point, errors) > allowed ? CHANGE_SLOWER
                         : least_gain(point, errors) > allowed   ? CHANGE_FASTER
                                                                 : CHANGE_NONE;
    }
    if (on_shared_host && shows_neighbours(compared, errors))
        set_strays_aside(compared, allowed);
    compared->least_shown = expm1(allowed + median_margin(compared, errors));
}

size_t comparison_count(const comparison *compared, change_verdict verdict)
{
    size_t count = 0;
    for (size_t i = 0; i < compared->changes.count; i++)
        count += compared->changes.at[i].verdict == verdict;
    return count;
}
