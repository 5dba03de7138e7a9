/* Which atomic operation is fastest under contention. */
#include <stdlib.h>

#include "analysis/findings/ranking.h"
#include "analysis/findings/topics.h"

void describe_atomics(FILE *out, const result_machine *machine)
{
    row_list rows = rows_named(machine, "atomics", "throughput");
    rows_drop_flagged(&rows, ROW_OVERSUBSCRIBED);
    describe_ranking(out, machine, rows, "op", describe_winners);
    free(rows.at);
}
