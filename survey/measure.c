#include "measure.h"

#include "close_calls.h"
#include "harness/options/command_line.h"
#include "harness/sampling/timer.h"
#include "platforms/clock.h"

enum {
    WHOLE_PASSES = 3,  /* before any call is judged close */
    SAVING_PARTS = 50, /* saving may take one such part of the time */
    MOST_PASSES = 8 * SURVEY_PASSES
};

struct progress {
    struct survey *survey;
    uint64_t end_ns;
    uint64_t main_ns, close_calls_ns; /* spent so far */
    uint64_t regular_ns, regular_expected_ns;
    uint64_t next_save_ns;
    uint32_t latest_extra;
};

static uint64_t less(uint64_t a, uint64_t b)
{
    return a - min_u64(a, b);
}

static uint64_t time_left_ns(const struct progress *progress)
{
    return less(progress->end_ns, sy_now_ns());
}

/* How much longer than estimated things take here. */
static double slowness(const struct progress *progress)
{
    return (double)(progress->regular_ns + SECOND / 10) /
           (double)(progress->regular_expected_ns + SECOND / 10);
}

/* Returns how long it took. */
static uint64_t measure_items(struct progress *progress, enum item_kinds kinds, struct pass pass)
{
    struct survey *survey = progress->survey;
    uint64_t start_ns = sy_now_ns();
    for (size_t i = 0; i < survey->count; i++) {
        survey->run.expected_ns = time_left_ns(progress);
        if (is_among(&survey->items[i], kinds))
            pass_measure(survey->items[i].passes, pass);
    }
    uint64_t spent_ns = sy_now_ns() - start_ns;
    if (!pass.wants && sy_now_ns() < pass.deadline_ns) {
        progress->regular_ns += spent_ns;
        progress->regular_expected_ns +=
            budget_expected_ns(survey, kinds, pass.number, pass.number, pass.stretch);
    }
    return spent_ns;
}

static void save(struct progress *progress)
{
    uint64_t start_ns = sy_now_ns();
    if (start_ns < progress->next_save_ns)
        return;
    passes_save(&progress->survey->passes);
    progress->next_save_ns = start_ns + SAVING_PARTS * (sy_now_ns() - start_ns);
}

/* One of each kind: enough for an answer. */
static bool is_essential(const json_t *rows, const json_t *params)
{
    (void)rows;
    const char *algo = json_string_value(json_object_get(params, "algo"));
    return !algo || list_has("mutex,adaptive,ttas,mcs,server,cc-synch", algo);
}

/* It has no deadline, since a survey without advice is of no use. On a machine so slow that it
 * takes half the time, it keeps to the essential contenders. */
static void first_pass(struct progress *progress)
{
    struct survey *survey = progress->survey;
    uint64_t expected_ns;
    struct pass pass = {0, .stretch = budget_plan(survey, &expected_ns)};
    size_t groups = 0;
    for (size_t i = 0; i < survey->count; i++)
        groups += survey->items[i].is_main ? survey->items[i].passes->groups.count : 0;
    pass.spare_ns = survey->measuring_ns / FIRST_PASS_PARTS / max_u64(groups, 1);
    for (struct survey_item *item = survey->items; item < survey->items + survey->count; item++) {
        survey->run.expected_ns = time_left_ns(progress);
        if (time_left_ns(progress) < survey->measuring_ns / 2 && !item->algos)
            pass.wants = is_essential;
        if (item->is_main)
            pass_measure(item->passes, pass);
    }
}

/* False if there were none. */
static bool measure_close_calls(struct progress *progress, double stretch)
{
    struct passes *passes = &progress->survey->passes;
    struct pass pass = {++progress->latest_extra, stretch, progress->end_ns,
                        .wants = is_close_call};
    progress->close_calls_ns += measure_items(progress, MAIN_ITEMS, pass);
    return passes->latest == pass.number;
}

/* The stretch is worked out anew for each pass, so that a slow one is made up for. Where even the
 * least is too much, the main items and the others get half of the time each. */
static double regular_pass(struct progress *progress, uint32_t number)
{
    struct survey *survey = progress->survey;
    double slow = slowness(progress);
    uint64_t close_calls_ns = survey->measuring_ns / CLOSE_CALL_PARTS;
    uint64_t available_ns =
        less(time_left_ns(progress), less(close_calls_ns, progress->close_calls_ns));
    double stretch = budget_stretch(survey, number, (uint64_t)((double)available_ns / slow));
    uint64_t main_ns = (uint64_t)(slow * (double)budget_expected_ns(survey, MAIN_ITEMS, number,
                                                                    SURVEY_PASSES, stretch));
    uint64_t others_ns = (uint64_t)(slow * (double)budget_expected_ns(survey, OTHER_ITEMS, number,
                                                                      SURVEY_PASSES, stretch));
    uint64_t for_main_ns = max_u64(less(survey->measuring_ns / 2, progress->main_ns),
                                   less(time_left_ns(progress), others_ns));
    bool is_short = main_ns > for_main_ns;

    struct pass pass = {number, stretch, min_u64(progress->end_ns, sy_now_ns() + for_main_ns),
                        .wants = is_short && number >= WHOLE_PASSES ? is_close_call : NULL};
    uint64_t spent_ns = measure_items(progress, MAIN_ITEMS, pass);
    progress->main_ns += spent_ns;
    uint64_t kept_ns = is_short ? less(for_main_ns, spent_ns) : 0;
    measure_items(progress, OTHER_ITEMS,
                  (struct pass){number, stretch, .deadline_ns = progress->end_ns - kept_ns});

    if (stretch > 1 && number >= WHOLE_PASSES &&
        progress->close_calls_ns < close_calls_ns * number / SURVEY_PASSES)
        measure_close_calls(progress, stretch);
    return stretch;
}

void survey_measure(struct survey *survey)
{
    struct passes *passes = &survey->passes;
    struct progress progress = {survey, passes->start_ns + survey->measuring_ns,
                                .latest_extra = (uint32_t)max_u64(passes->latest, SURVEY_PASSES)};
    uint32_t resumed_at = (uint32_t)max_u64(passes->latest_regular, 1);
    first_pass(&progress);
    progress.main_ns = resumed_at == 1 ? sy_now_ns() - passes->start_ns : 0;
    double stretch = 1;
    for (uint32_t number = resumed_at; number <= SURVEY_PASSES && !timer_interrupted(); number++) {
        stretch = regular_pass(&progress, number);
        save(&progress);
    }
    while (progress.latest_extra < MOST_PASSES && measure_close_calls(&progress, stretch))
        save(&progress);
}
