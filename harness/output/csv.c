/* The CSV form of table.h (RFC 4180, with plain newlines). */
#include <stdlib.h>
#include <string.h>

#include "support/fail.h"
#include "table.h"

/* An array holds numbers or our own words, and becomes one cell with spaces. */
static void print_value(FILE *out, const json_t *value)
{
    struct short_text room;
    if (json_is_string(value))
        csv_write_text(out, json_string_value(value));
    else if (!json_is_array(value))
        fputs(param_text(value, &room), out);
    for (size_t i = 0; i < json_array_size(value); i++)
        fprintf(out, "%s%s", i ? " " : "", param_text(json_array_get(value, i), &room));
}

static void print_cell(FILE *out, bool is_header, const char *name, const json_t *value)
{
    fputc(',', out);
    if (is_header)
        csv_write_text(out, name);
    else
        print_value(out, value);
}

/* With `record` NULL, prints the header. */
static void print_line(const struct table *table, FILE *out, const json_t *record)
{
    const char *name;
    json_t *unused;
#define FIELD(field) print_cell(out, !record, field, json_object_get(record, field))
    fputs(record ? json_string_value(json_object_get(record, "type")) : "type", out);
    FIELD("bench");
    FIELD("test");
    json_object_foreach (table->params, name, unused)
        print_cell(out, !record, name, json_object_get(json_object_get(record, "params"), name));
    FIELD("cpus");
    if (table->is_plan) {
        FIELD("duration_ns");
    } else {
        FIELD("probe_ns");
        FIELD("share");
        FIELD("unit");
        FIELD("median");
        print_cell(out, !record, "ci95_low", json_array_get(json_object_get(record, "ci95"), 0));
        print_cell(out, !record, "ci95_high", json_array_get(json_object_get(record, "ci95"), 1));
        FIELD("samples");
        FIELD("set_aside");
        FIELD("flags");
        const json_t *metrics = json_object_get(record, "metrics");
        json_object_foreach (table->metrics, name, unused)
            print_cell(out, !record, name, json_object_get(metrics, name));
        for (size_t i = 0; i < table->counters->count; i++) {
            const json_t *counter =
                json_object_get(json_object_get(metrics, "counters"), table->counters->names[i]);
            char *heading = format_text("%s_per_op", table->counters->names[i]);
            print_cell(out, !record, heading, json_object_get(counter, "per_op"));
            free(heading);
        }
    }
    FIELD("reason");
#undef FIELD
    fputc('\n', out);
}

void csv_print_record(struct table *table, FILE *out, json_t *record)
{
    if (!table->started)
        print_line(table, out, NULL);
    table->started = true;
    print_line(table, out, record);
}
