#include "cli/tuning_header.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "platforms/tuning.h"
#include "plot/costs.h"
#include "plot/ranking.h"

enum { COMMENT_COLUMNS = 96 };

typedef struct {
    const char *name;
    long number;
    const char *text; /* NULL for a number */
} tunable;

/* Sets the tunable and returns true, or leaves it. Either way it says why, unless the survey has
 * nothing to go by. */
typedef bool chooser(const result_machine *machine, tunable *value, FILE *why);

static long line_bytes(const result_machine *machine)
{
    double reported = field_number(machine->runs.at[0].machine, "line_bytes");
    for (long bytes = 32; bytes <= 1024; bytes *= 2)
        if (reported == (double)bytes)
            return bytes;
    return 0;
}

static bool choose_line_bytes(const result_machine *machine, tunable *value, FILE *why)
{
    if (!line_bytes(machine))
        return false;
    value->number = line_bytes(machine);
    fputs("The line size that the machine reports.", why);
    return true;
}

static bool choose_pad_bytes(const result_machine *machine, tunable *value, FILE *why)
{
    if (2 * line_bytes(machine) <= value->number)
        return false;
    value->number = 2 * line_bytes(machine);
    fputs("Two lines of the size that the machine reports; the survey did not time it.", why);
    return true;
}

static bool choose_ticket_backoff(const result_machine *machine, tunable *value, FILE *why)
{
    row_list pairs = usual_pairs(machine);
    size_t measured = pairs.count, sound = 0;
    for (size_t i = 0; i < pairs.count; i++)
        if (!(pairs.at[i]->flags & (ROW_THIN | ROW_UNSTABLE)) && pairs.at[i]->median >= 1 &&
            pairs.at[i]->median < 1e6)
            pairs.at[sound++] = pairs.at[i];
    const result_row *middle = sound ? pairs.at[sound / 2] : NULL;
    free(pairs.at);
    if (!middle) {
        if (measured > 0)
            fputs("No row of ccbench matrix is sound enough to go by.", why);
        return false;
    }
    fprintf(why, "About one handover: in ccbench matrix a line takes %s ns one way",
            rounded(middle->median).text);
    if (sound > 1)
        fprintf(why, ", the median of %zu pairs of CPUs", sound);
    if (machine->moving && middle->probe_ns > 0)
        fprintf(why, ", with the probe at %s ns", rounded(middle->probe_ns).text);
    fputc('.', why);
    if (middle->low <= (double)value->number && (double)value->number <= middle->high) {
        fputs(" The difference is within the noise.", why);
        return false;
    }
    value->number = lround(middle->median);
    return true;
}

static void write_lock(FILE *why, const result_row *row)
{
    fprintf(why, "%s %s %s (%s to %s", field_text(row->params, "algo"), rounded(row->median).text,
            row->unit, rounded(row->low).text, rounded(row->high).text);
    if (row_is_unfair(row))
        fprintf(why, ", unfair with a spread of %s",
                rounded(field_number(row->metrics, "spread")).text);
    fputc(')', why);
}

/* Describes the two rows, and tells whether they are sound enough to decide anything. */
static bool write_contest(FILE *why, const result_machine *machine, const ranking *ranked,
                          const result_row *row, const result_row *rival)
{
    fprintf(why, "In locks throughput with --threads %s --locks %s",
            field_text(row->params, "threads"), field_text(row->params, "locks"));
    if (field_number(row->params, "cs_lines") > 1)
        fprintf(why, " --cs-lines %s", field_text(row->params, "cs_lines"));
    if (machine->moving && !isnan(ranked->probe_ns))
        fprintf(why, " and the probe at %s ns", rounded(ranked->probe_ns).text);
    fputs(": ", why);
    write_lock(why, row);
    if (rival && rival != row) {
        fputs(" against ", why);
        write_lock(why, rival);
    }
    fputs(ranked->unstable ? ". These rows are unstable." : ".", why);
    return !ranked->unstable;
}

static bool choose_prefetchw(const result_machine *machine, tunable *value, FILE *why)
{
    row_list rows = lock_rows(machine, HIGH_CONTENTION);
    size_t kept = 0;
    for (size_t i = 0; i < rows.count; i++)
        if (name_listed(NAMES("ticket", "ticket-prefetchw"),
                        field_text(rows.at[i]->params, "algo")))
            rows.at[kept++] = rows.at[i];
    rows.count = kept;
    ranking ranked = ranking_at_most_threads(rows, "algo");
    const result_row *with = ranking_find(&ranked, "algo", "ticket-prefetchw");
    const result_row *without = ranking_find(&ranked, "algo", "ticket");
    bool decided = with && without && write_contest(why, machine, &ranked, with, without);
    if (decided && rows_tie(with, without)) {
        fputs(" The difference is within the noise.", why);
        decided = false;
    }
    if (decided)
        value->number = with->median > without->median;
    free(ranked.rows.at);
    free(rows.at);
    return decided;
}

static bool choose_lock(const result_machine *machine, lock_workload workload, tunable *value,
                        FILE *why)
{
    ranking ranked = ranking_of_locks(machine, workload);
    const result_row *best = ranking_choice(&ranked);
    const result_row *present = ranking_find(&ranked, "algo", value->text);
    bool decided = best && write_contest(why, machine, &ranked, best, present);
    if (decided && !present) {
        fprintf(why, " There is no sound row of %s to compare it with.", value->text);
        decided = false;
    }
    if (decided && present != best && rows_tie(best, present) &&
        row_is_unfair(best) == row_is_unfair(present)) {
        fputs(" The difference is within the noise.", why);
        decided = false;
    }
    if (decided) {
        fprintf(why, " It has the highest median of the %zu locks ranked%s.", ranked.rows.count,
                best == ranked.rows.at[0] ? "" : ", leaving out the unfair ones");
        value->text = field_text(best->params, "algo");
    }
    free(ranked.rows.at);
    return decided;
}

static bool choose_low_contention(const result_machine *machine, tunable *value, FILE *why)
{
    return choose_lock(machine, LOW_CONTENTION, value, why);
}

static bool choose_high_contention(const result_machine *machine, tunable *value, FILE *why)
{
    return choose_lock(machine, HIGH_CONTENTION, value, why);
}

static const struct {
    const char *name;
    chooser *choose;
} choosers[] = {
    {"SY_LINE_BYTES", choose_line_bytes},
    {"SY_PAD_BYTES", choose_pad_bytes},
    {"SY_TICKET_BACKOFF_NS", choose_ticket_backoff},
    {"SY_USE_PREFETCHW", choose_prefetchw},
    {"SY_LOCK_LOW_CONTENTION", choose_low_contention},
    {"SY_LOCK_HIGH_CONTENTION", choose_high_contention},
};

/* A space splits whatever would end the comment, open another or form a trigraph. */
static void write_comment(FILE *out, const char *text)
{
    fputs("/* ", out);
    size_t column = 3;
    for (; *text; text++, column++) {
        if (*text == ' ' && column + 1 + strcspn(text + 1, " ") > COMMENT_COLUMNS) {
            fputs("\n *", out);
            column = 2;
        }
        fputc(*text, out);
        if (!strncmp(text, "*/", 2) || !strncmp(text, "/*", 2) || !strncmp(text, "??", 2))
            fputc(' ', out);
    }
    fputs(" */\n", out);
}

static void write_definition(FILE *out, tunable value)
{
    if (!value.text) {
        fprintf(out, "#define %s %ld\n", value.name, value.number);
        return;
    }
    fprintf(out, "#define %s \"", value.name);
    for (const unsigned char *c = (const unsigned char *)value.text; *c; c++) {
        if (*c > '~' || strchr("\"\\?", *c))
            fprintf(out, "\\%03o", *c);
        else
            fputc(*c, out);
    }
    fputs("\"\n", out);
}

static void write_tunable(FILE *out, const result_machine *machine, tunable value)
{
    string_stream reason;
    FILE *why = string_open(&reason);
    bool chosen = false;
    for (size_t i = 0; i < SY_COUNT(choosers); i++)
        if (strcmp(choosers[i].name, value.name) == 0)
            chosen = choosers[i].choose(machine, &value, why);
    if (!chosen && ftell(why) == 0)
        fputs("The survey did not measure this, or not with enough samples.", why);
    if (!chosen)
        fprintf(why, " Keeps the default, from %s.", SY_TUNING_NAME);

    char *comment = string_close(&reason);
    fputc('\n', out);
    write_comment(out, comment);
    write_definition(out, value);
    free(comment);
}

#define NUMBER_TUNABLE(macro) {.name = #macro, .number = (macro)},
#define TEXT_TUNABLE(macro) {.name = #macro, .text = (macro)},

bool tuning_header_write(const results *all, const char *path, sy_error *error)
{
    static const tunable defaults[] = {SY_EACH_TUNABLE(NUMBER_TUNABLE, TEXT_TUNABLE)};
    if (all->machines.count != 1)
        return sy_fail(error, "a tuning header is for one machine, and these results are of %zu",
                       all->machines.count);
    const result_machine *machine = &all->machines.at[0];

    string_stream header;
    FILE *out = string_open(&header);
    write_comment(out, "Tuning for one machine, derived by syncscope from a survey of it. "
                       "platforms/tuning/generic.h says what each constant means.");
    fputs("#ifndef SY_TUNING_SURVEYED_H\n#define SY_TUNING_SURVEYED_H\n\n", out);
    write_definition(out, (tunable){.name = "SY_TUNING_NAME", .text = machine->name});
    for (size_t i = 0; i < SY_COUNT(defaults); i++)
        write_tunable(out, machine, defaults[i]);
    fputs("\n#endif\n", out);

    char *text = string_close(&header);
    bool written = file_replace(path, text, error);
    free(text);
    return written;
}
