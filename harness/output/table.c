#include "table.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "support/fail.h"
#include "support/json_fields.h"

enum { LEAST_METRIC_WIDTH = 7, SKIPS_SHOWN = 3, CPUS_SHOWN = 16 };

void table_open(struct table *table, bool is_plan, const struct counter_list *counters)
{
    memset(table, 0, sizeof *table);
    table->is_plan = is_plan;
    table->counters = counters;
    table->params = must_exist(json_object());
    table->metrics = must_exist(json_object());
    table->skips = must_exist(json_object());
}

void table_free(struct table *table)
{
    json_decref(table->params);
    json_decref(table->metrics);
    json_decref(table->skips);
}

const char *param_text(const json_t *value, struct short_text *room)
{
    if (json_is_string(value))
        return json_string_value(value);
    if (json_is_boolean(value))
        return json_is_true(value) ? "true" : "false";
    if (json_is_integer(value))
        snprintf(room->text, sizeof room->text, "%lld", (long long)json_integer_value(value));
    else if (json_is_real(value))
        snprintf(room->text, sizeof room->text, "%.6g", json_real_value(value));
    else
        room->text[0] = '\0';
    return room->text;
}

static json_t *column_of(struct table *table, const char *name)
{
    if (!json_object_get(table->params, name))
        json_object_set_new(table->params, name, json_pack("{si si}", "width", 0, "points", 0));
    return json_object_get(table->params, name);
}

static json_int_t field_of(const json_t *column, const char *field)
{
    return json_integer_value(json_object_get(column, field));
}

void table_expect_skip(struct table *table, json_t *params)
{
    const char *name;
    json_t *value;
    json_object_foreach (params, name, value)
        column_of(table, name);
}

static void expect_param(struct table *table, const char *name, json_t *value)
{
    struct short_text room;
    json_t *column = column_of(table, name);
    size_t width = max_u64(strlen(name), strlen(param_text(value, &room)));
    json_int_t points = field_of(column, "points");
    json_integer_set(json_object_get(column, "width"),
                     (json_int_t)max_u64(width, (uint64_t)field_of(column, "width")));
    json_integer_set(json_object_get(column, "points"), points + 1);
    if (points == 0)
        json_object_set(column, "value", value);
    else if (!json_equal(json_object_get(column, "value"), value))
        json_object_del(column, "value");
}

static void expect_metrics(struct table *table, const struct workload *workload)
{
    if (table->counters->energy)
        json_object_set_new(table->metrics, "energy_nj", json_null());
    if (has_fairness(workload)) {
        json_object_set_new(table->metrics, "spread", json_null());
        json_object_set_new(table->metrics, "jain", json_null());
    }
    for (size_t i = 0; i < MAX_METRICS && workload->metrics[i]; i++)
        json_object_set_new(table->metrics, workload->metrics[i], json_null());
    for (size_t i = 0; i < MAX_HISTOGRAMS && workload->histograms[i]; i++) {
        for (size_t quantile = 0; quantile < QUANTILES; quantile++) {
            /* Beside a throughput, only the tail is worth a column. */
            double part = shown_quantiles[quantile].part;
            if (workload->measure == MEASURE_THROUGHPUT && part != 0.99 && part != 1)
                continue;
            char *name =
                format_text("%s_%s", workload->histograms[i], shown_quantiles[quantile].suffix);
            json_object_set_new(table->metrics, name, json_null());
            free(name);
        }
    }
    if (workload->measure == MEASURE_THROUGHPUT)
        json_object_set_new(table->metrics, "cpu_ns", json_null());
    if (table->is_simulated) {
        json_object_set_new(table->metrics, "transfers", json_null());
        json_object_set_new(table->metrics, "remote_transfers", json_null());
    }
}

void table_expect_group(struct table *table, const struct group *group)
{
    table->has_probe |=
        !table->is_simulated && group->threads > 1 && group->cpus[0] != group->cpus[1];
    for (const struct point *point = group->points; point < group->points + group->point_count;
         point++) {
        const char *name;
        json_t *value;
        json_object_foreach (point->params, name, value)
            expect_param(table, name, value);
        table->expected_points++;
        expect_metrics(table, point->workload);
    }
}

/* A parameter that all rows share goes in the title, and gets no column. */
static bool is_constant(const struct table *table, const json_t *column)
{
    return json_object_get(column, "value") &&
           (size_t)field_of(column, "points") == table->expected_points;
}

/* With `params` NULL, prints the names. */
static void print_params(const struct table *table, FILE *out, const json_t *params)
{
    const char *name;
    json_t *column;
    json_object_foreach (table->params, name, column) {
        struct short_text room;
        const char *text = params ? param_text(json_object_get(params, name), &room) : name;
        if (field_of(column, "points") > 0 && !is_constant(table, column))
            fprintf(out, "%-*s  ", (int)field_of(column, "width"), *text ? text : "-");
    }
}

/* Three figures or more, and no exponent. */
static struct short_text figure(const json_t *number)
{
    struct short_text result = {"-"};
    double size = fabs(json_number_value(number));
    int decimals = size >= 1000 || size == 0 ? 0
                   : size >= 10              ? 1
                                             : 2 - (int)floor(log10(fmax(size, 1e-6)));
    if (json_is_number(number))
        snprintf(result.text, sizeof result.text, "%.*f", decimals, json_number_value(number));
    return result;
}

/* With `metrics` NULL, prints the names. */
static void print_metrics(const struct table *table, FILE *out, const json_t *metrics)
{
    const char *name;
    json_t *unused;
    json_object_foreach (table->metrics, name, unused)
        fprintf(out, " %*s", (int)max_u64(strlen(name), LEAST_METRIC_WIDTH),
                metrics ? figure(json_object_get(metrics, name)).text : name);
    for (size_t i = 0; i < table->counters->count; i++) {
        name = table->counters->names[i];
        const json_t *counter = json_object_get(json_object_get(metrics, "counters"), name);
        int width = (int)max_u64(strlen(name), LEAST_METRIC_WIDTH);
        if (metrics)
            fprintf(out, " %*s", width + 3, figure(json_object_get(counter, "per_op")).text);
        else
            fprintf(out, " %*s/op", width, name);
    }
}

static void print_heading(struct table *table, FILE *out, const json_t *record)
{
    fprintf(out, "%s %s%s", text_in(record, "bench"), text_in(record, "test"),
            table->is_simulated ? " (simulated)" : "");
    const char *separator = ": ";
    const char *name;
    json_t *column;
    json_object_foreach (table->params, name, column) {
        struct short_text room;
        if (!is_constant(table, column))
            continue;
        fprintf(out, "%s%s=%s", separator, name,
                param_text(json_object_get(column, "value"), &room));
        separator = " ";
    }
    fputc('\n', out);
    print_params(table, out, NULL);
    if (table->is_plan) {
        fprintf(out, "%8s  cpus\n", "duration");
        return;
    }
    fprintf(out, "%9s %19s", text_in(record, "unit"), "95% interval");
    if (table->has_probe)
        fprintf(out, " %8s %5s", "probe_ns", "share");
    fprintf(out, " %7s", "samples");
    print_metrics(table, out, NULL);
    fputs("  flags\n", out);
}

static void print_plan(FILE *out, const json_t *record)
{
    const json_t *cpus = json_object_get(record, "cpus");
    fprintf(out, "%8s  %s",
            format_quantity(QUANTITY_TIME, (uint64_t)field_of(record, "duration_ns")).text,
            json_array_size(cpus) == 0 ? "unpinned" : "");
    for (size_t i = 0; i < min_u64(json_array_size(cpus), CPUS_SHOWN); i++)
        fprintf(out, "%s%lld", i ? "," : "",
                (long long)json_integer_value(json_array_get(cpus, i)));
    if (json_array_size(cpus) > CPUS_SHOWN)
        fprintf(out, ",... (%zu)", json_array_size(cpus));
}

static void print_result(const struct table *table, FILE *out, const json_t *record)
{
    const json_t *ci95 = json_object_get(record, "ci95");
    char range[2 * sizeof(struct short_text) + 3];
    snprintf(range, sizeof range, "%s - %s", figure(json_array_get(ci95, 0)).text,
             figure(json_array_get(ci95, 1)).text);
    fprintf(out, "%9s %19s", figure(json_object_get(record, "median")).text, range);
    if (table->has_probe)
        fprintf(out, " %8s %4.0f%%", figure(json_object_get(record, "probe_ns")).text,
                100 * json_number_value(json_object_get(record, "share")));
    fprintf(out, " %7lld", (long long)field_of(record, "samples"));
    print_metrics(table, out, json_object_get(record, "metrics"));
    size_t i;
    json_t *flag;
    json_array_foreach (json_object_get(record, "flags"), i, flag)
        fprintf(out, "%s%s", i ? "," : "  ", json_string_value(flag));
}

void table_print_record(struct table *table, FILE *out, json_t *record)
{
    json_t *params = json_object_get(record, "params");
    const char *reason = text_in(record, "reason");
    if (reason) {
        if (!json_object_get(table->skips, reason))
            json_object_set_new(table->skips, reason, json_array());
        json_array_append(json_object_get(table->skips, reason), params);
        return;
    }
    if (!table->started)
        print_heading(table, out, record);
    table->started = true;
    print_params(table, out, params);
    if (table->is_plan)
        print_plan(out, record);
    else
        print_result(table, out, record);
    fputc('\n', out);
}

void table_print_skips(struct table *table, FILE *out)
{
    const char *reason;
    json_t *skipped;
    json_object_foreach (table->skips, reason, skipped) {
        size_t count = json_array_size(skipped);
        fprintf(out, "skipped %zu: %s\n", count, reason);
        for (size_t i = 0; i < min_u64(count, SKIPS_SHOWN); i++) {
            json_t *params = json_array_get(skipped, i);
            const char *indent = "   ";
            const char *name;
            json_t *value;
            json_object_foreach (params, name, value) {
                struct short_text room;
                fprintf(out, "%s %s=%s", indent, name, param_text(value, &room));
                indent = "";
            }
            if (json_object_size(params) > 0)
                fputs(i + 1 == SKIPS_SHOWN && count > SKIPS_SHOWN ? " ...\n" : "\n", out);
        }
    }
}
