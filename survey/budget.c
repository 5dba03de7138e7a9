#include "budget.h"

#include <math.h>
#include <stdlib.h>

#include "support/fail.h"

enum {
    MOST_STRETCH = 2000,
    MATRIX_PARTS = 6, /* the matrix may need one such part of the budget */
    FEWEST_MATRIX_CPUS = 16,
    PLOTTING_NS = 700 * MILLISECOND,
    PLOTTING_NS_PER_POINT = 100 * MICROSECOND
};

/* Of the time for measuring, this much is planned; the rest covers what the estimates miss. */
static const double planned_share = 0.97 - 1.0 / FIRST_PASS_PARTS;

static uint64_t plotting_ns(size_t points)
{
    return PLOTTING_NS + points * PLOTTING_NS_PER_POINT;
}

static uint64_t item_ns(const struct survey_item *item, uint32_t first, uint32_t last,
                        double stretch)
{
    uint64_t sum_ns = 0;
    for (uint32_t number = first; number <= last; number++)
        sum_ns += pass_expected_ns(item->passes, (struct pass){number, .stretch = stretch});
    return sum_ns;
}

uint64_t budget_expected_ns(const struct survey *survey, enum item_kinds kinds, uint32_t first,
                            uint32_t last, double stretch)
{
    uint64_t sum_ns = 0;
    for (size_t i = 0; i < survey->count; i++)
        if (is_among(&survey->items[i], kinds))
            sum_ns += item_ns(&survey->items[i], first, last, stretch);
    return sum_ns;
}

/* The whole matrix where it fits, and otherwise that of a half of the CPUs, a quarter, ... */
static void fit_matrix(struct survey_item *item, struct survey *survey)
{
    struct job_cost cost = job_outline(&item->job, &survey->run);
    for (size_t cpus = survey->run.topology->cpu_count / 2;
         cpus >= FEWEST_MATRIX_CPUS &&
         cost.fixed_ns + cost.scaled_ns + cost.points * PLOTTING_NS_PER_POINT >
             survey->budget_ns / MATRIX_PARTS;
         cpus /= 2) {
        sy_error error;
        free(item->texts[0]);
        item->texts[0] = format_text("%zu", cpus);
        if (!options_assign(&item->job.options, "max-cpus", item->texts[0], &error))
            fail_run("%s", error.message);
        json_object_set_new(item->params, "max_cpus", json_integer((json_int_t)cpus));
        cost = job_outline(&item->job, &survey->run);
    }
}

/* The main items give up passes to the others, down to half of the time. */
static double least_budget_ns(const struct survey *survey, uint64_t others_ns, size_t points)
{
    uint64_t first_ns = budget_expected_ns(survey, MAIN_ITEMS, 0, 0, 1);
    uint64_t main_ns = budget_expected_ns(survey, MAIN_ITEMS, 1, SURVEY_PASSES, 1);
    return (double)(first_ns + min_u64(main_ns, others_ns) + others_ns) / planned_share +
           (double)plotting_ns(points);
}

void budget_choose_items(struct survey *survey)
{
    uint64_t others_ns = 0;
    size_t points = 0;
    for (struct survey_item *item = survey->items; item < survey->items + survey->count; item++) {
        if (options_find(&item->job.options, "max-cpus"))
            fit_matrix(item, survey);
        item->passes = passes_add(&survey->passes, &item->job);
        table_expect_skip(&survey->run.table, item->params);
        uint64_t own_ns = item->is_main ? 0 : item_ns(item, 1, SURVEY_PASSES, 1);
        item->chosen = own_ns == 0 ||
                       least_budget_ns(survey, others_ns + own_ns, points + item->passes->points) <=
                           (double)survey->budget_ns;
        others_ns += item->chosen ? own_ns : 0;
        points += item->chosen ? item->passes->points : 0;
    }
    survey->measuring_ns = survey->budget_ns - min_u64(survey->budget_ns, plotting_ns(points));
}

double budget_stretch(const struct survey *survey, uint32_t first, uint64_t available_ns)
{
    double fits = 1;
    for (double too_much = MOST_STRETCH; too_much > 1.005 * fits;) {
        double middle = sqrt(fits * too_much);
        if (budget_expected_ns(survey, ALL_ITEMS, first, SURVEY_PASSES, middle) <= available_ns)
            fits = middle;
        else
            too_much = middle;
    }
    return fits;
}

double budget_plan(const struct survey *survey, uint64_t *expected_ns)
{
    uint64_t first_ns = budget_expected_ns(survey, MAIN_ITEMS, 0, 0, 1);
    double measuring_ns = (double)survey->measuring_ns;
    *expected_ns =
        survey->budget_ns - survey->measuring_ns + max_u64(first_ns, survey->measuring_ns);
    double regular_ns = measuring_ns * (planned_share - 1.0 / CLOSE_CALL_PARTS) - (double)first_ns;
    return budget_stretch(survey, 1, (uint64_t)fmax(regular_ns, 0));
}

uint64_t budget_needed_s(const struct survey *survey, size_t index)
{
    uint64_t others_ns = 0;
    size_t points = 0;
    bool matrix_may_grow = false;
    for (const struct survey_item *item = survey->items; item <= survey->items + index; item++) {
        matrix_may_grow |= json_object_get(item->params, "max_cpus") != NULL;
        others_ns += item->is_main ? 0 : item_ns(item, 1, SURVEY_PASSES, 1);
        points += item->passes->points;
    }
    double needed_ns = least_budget_ns(survey, others_ns, points);
    if (matrix_may_grow) /* into its part of the larger budget, and the main items' beside it */
        needed_ns /= 1 - 2 / (planned_share * MATRIX_PARTS);
    return (uint64_t)needed_ns / SECOND + 1;
}
