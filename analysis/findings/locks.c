/* Which lock to use, at each degree of contention. */
#include <stdlib.h>
#include <string.h>

#include "analysis/findings/ranking.h"
#include "analysis/findings/topics.h"

static void describe_advice(FILE *out, const ranking *ranked, const result_row *choice,
                            const char *param)
{
    fputs("Use ", out);
    bool tie = describe_tied(out, ranked, choice, param, " or ", MOST_TIES_NAMED) > 1;
    fprintf(out, ": %s at %s %s", tie ? "they tie" : "it leads", rounded(choice->median).text,
            strcmp(choice->unit, "Mops/s") == 0 ? "million operations a second" : choice->unit);
}

static void describe_locks(FILE *out, const result_machine *machine, lock_workload workload)
{
    row_list rows = lock_rows(machine, workload);
    describe_ranking(out, machine, rows, "algo", describe_advice);
    free(rows.at);
}

void describe_low_contention(FILE *out, const result_machine *machine)
{
    describe_locks(out, machine, LOW_CONTENTION);
}

void describe_high_contention(FILE *out, const result_machine *machine)
{
    describe_locks(out, machine, HIGH_CONTENTION);
}

void describe_oversubscribed(FILE *out, const result_machine *machine)
{
    describe_locks(out, machine, OVERSUBSCRIBED);
}
