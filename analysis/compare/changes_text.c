#include "changes.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "support/fail.h"
#include "support/record_line.h"

static const char *const verdict_names[] = {[CHANGE_NONE] = "same",
                                            [CHANGE_FASTER] = "faster",
                                            [CHANGE_SLOWER] = "slower",
                                            [CHANGE_STRAY] = "stray"};

/* A heading when the test changes, with the parameters that its rows share. Returns those. */
static field_list print_heading(const result_test *test, const result_row *row)
{
    field_list shared = {0};
    printf("\n%s %s, in %s", test->bench, test->name, row->unit);
    for (size_t i = 0; i < row->params.count; i++) {
        if (!all_rows_have(test, &row->params.at[i]))
            continue;
        printf("%s%s=%s", shared.count ? " " : ": ", row->params.at[i].name,
               row->params.at[i].text);
        LIST_ADD(shared, row->params.at[i]);
    }
    putchar('\n');
    return shared;
}

static void print_point(const result_row *row, field_list shared)
{
    for (size_t i = 0; i < row->params.count; i++)
        if (!field_find(shared, row->params.at[i].name))
            printf(" %s=%s", row->params.at[i].name, row->params.at[i].text);
    if (row->probe_ns > 0)
        printf(" (probe %s ns)", rounded(row->probe_ns).text);
    putchar('\n');
}

static const char *side_name(const comparison *compared, bool is_after)
{
    if (is_after)
        return compared->after_simulated ? "simulated B" : "B";
    return compared->before_simulated ? "simulated A" : "A";
}

/* The one that has a probe, if only one has. */
static const result_row *telling_row(const change *point)
{
    return row_is_simulated(point->after) ? point->before : point->after;
}

static void print_changes(const comparison *compared)
{
    int width = compared->before_simulated || compared->after_simulated ? 12 : 9;
    field_list shared = {0};
    for (size_t i = 0; i < compared->changes.count; i++) {
        const change *point = &compared->changes.at[i];
        if (i == 0 || point->test != point[-1].test) {
            free(shared.at);
            shared = print_heading(point->test, point->after);
            printf("%*s %*s %6s %13s  verdict\n", width, side_name(compared, false), width,
                   side_name(compared, true), "B/A", "95%");
        }
        printf("%*s %*s %6.2f %5.2f - %-5.2f  %-7s", width, rounded(point->before->median).text,
               width, rounded(point->after->median).text, point->ratio, point->low, point->high,
               verdict_names[point->verdict]);
        print_point(telling_row(point), shared);
    }
    free(shared.at);
}

void comparison_print_table(const comparison *compared)
{
    print_changes(compared);
    if (compared->unmatched.count > 0)
        puts("\nWithout a match:");
    for (size_t i = 0; i < compared->unmatched.count; i++) {
        const unmatched_row *lone = &compared->unmatched.at[i];
        printf("  %s, %s: %s %s", side_name(compared, lone->is_after), lone->reason,
               lone->test->bench, lone->test->name);
        print_point(lone->row, (field_list){0});
    }
    size_t strays = comparison_count(compared, CHANGE_STRAY);
    printf("\n%zu matched: %zu slower, %zu faster, %zu stray, %zu the same. %zu without a match.\n",
           compared->changes.count, comparison_count(compared, CHANGE_SLOWER),
           comparison_count(compared, CHANGE_FASTER), strays,
           comparison_count(compared, CHANGE_NONE), compared->unmatched.count);
    if (compared->changes.count > 0)
        printf("A typical point would show a slowdown of %.0f%% or more.\n",
               100 * compared->least_shown);
    size_t one_pass = 0;
    for (size_t i = 0; i < compared->changes.count; i++)
        one_pass +=
            compared->changes.at[i].before->one_pass || compared->changes.at[i].after->one_pass;
    if (one_pass > 0)
        printf("For %zu of the matched, a run had one pass only: drift can look like a change.\n",
               one_pass);
    if (strays > 0)
        puts("A stray is slower on its own, on a virtual machine whose neighbours can cause that.");
}

static json_t *number_or_null(double value)
{
    return !isfinite(value)                                ? json_null()
           : value == trunc(value) && fabs(value) < 0x1p53 ? json_integer((json_int_t)value)
                                                           : json_real(value);
}

static void print_record(const comparison *compared, const char *type, const result_test *test,
                         const result_row *row, json_t *more)
{
    json_t *params = must_exist(json_object());
    for (size_t i = 0; i < row->params.count; i++) {
        const field *param = &row->params.at[i];
        json_object_set_new(params, param->name,
                            isnan(param->number) ? json_string(param->text)
                                                 : number_or_null(param->number));
    }
    json_t *record = must_exist(json_pack("{ss ss ss so so ss}", "type", type, "bench", test->bench,
                                          "test", test->name, "params", params, "probe_ns",
                                          number_or_null(row->probe_ns), "unit", row->unit));
    json_object_update_new(record, must_exist(more));
    if (compared->before_simulated || compared->after_simulated)
        json_object_set_new(
            record, "simulated",
            json_pack("{sbsb}", "a", compared->before_simulated, "b", compared->after_simulated));
    char *line = record_line(record);
    fputs(line, stdout);
    free(line);
    json_decref(record);
}

void comparison_print_json(const comparison *compared)
{
    for (size_t i = 0; i < compared->changes.count; i++) {
        const change *point = &compared->changes.at[i];
        print_record(compared, "change", point->test, telling_row(point),
                     json_pack("{sf sf so s[oo] ss}", "a", point->before->median, "b",
                               point->after->median, "ratio", number_or_null(point->ratio), "ci95",
                               number_or_null(point->low), number_or_null(point->high), "verdict",
                               verdict_names[point->verdict]));
    }
    for (size_t i = 0; i < compared->unmatched.count; i++) {
        const unmatched_row *lone = &compared->unmatched.at[i];
        print_record(
            compared, "unmatched", lone->test, lone->row,
            json_pack("{ss ss}", "in", lone->is_after ? "b" : "a", "reason", lone->reason));
    }
}
