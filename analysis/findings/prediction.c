/* The finding on how well the line transfers explain the locks and the messages. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "analysis/findings/topics.h"
#include "analysis/predict/predict.h"

enum { MOST_OUTLIERS_NAMED = 3 };

static int worst_first(const void *a, const void *b)
{
    double left = fabs(log(prediction_ratio(a))), right = fabs(log(prediction_ratio(b)));
    return (left < right) - (left > right);
}

static bool are_namesakes(const prediction *a, const prediction *b)
{
    return a->test == b->test &&
           strcmp(field_text(a->row->params, "algo"), field_text(b->row->params, "algo")) == 0;
}

/* An algorithm that misses at several distances is named once, for its worst. */
static void describe_outliers(FILE *out, prediction_list all)
{
    const prediction *named[MOST_OUTLIERS_NAMED];
    size_t count = 0;
    qsort(all.at, all.count, sizeof *all.at, worst_first);
    for (const prediction *made = all.at; made < all.at + all.count; made++) {
        bool wanted = count < MOST_OUTLIERS_NAMED && !prediction_holds(made);
        for (size_t i = 0; wanted && i < count; i++)
            wanted = !are_namesakes(named[i], made);
        if (!wanted)
            continue;
        fprintf(out, "%s%s %s %.2f%s",
                count ? ", " : "; furthest off: ", field_text(made->row->params, "algo"),
                made->test->noun, prediction_ratio(made), count ? "" : " times the prediction");
        named[count++] = made;
    }
}

void describe_prediction(FILE *out, const result_machine *machine)
{
    prediction_list all = predictions_of(machine);
    size_t held = 0;
    for (size_t i = 0; i < all.count; i++)
        held += prediction_holds(&all.at[i]);
    if (all.count > 0) {
        fprintf(out,
                "Counting line transfers predicts %zu of %zu lock and message times within %d%%",
                held, all.count, PREDICTION_TOLERANCE_PERCENT);
        describe_outliers(out, all);
        fputc('.', out);
    }
    free(all.at);
}
