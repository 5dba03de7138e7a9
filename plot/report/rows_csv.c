#include "plot/report/rows_csv.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "support/files.h"

enum { MOST_COLUMNS = 64 };

void column_names_add(column_names *names, field_list fields)
{
    for (size_t i = 0; i < fields.count && names->count < MOST_COLUMNS; i++) {
        size_t known = i < names->count && names->at[i] == fields.at[i].name ? i : 0;
        while (known < names->count && strcmp(names->at[known], fields.at[i].name) != 0)
            known++;
        if (known == names->count)
            LIST_ADD(*names, fields.at[i].name);
    }
}

static void write_cell(FILE *out, const char *text)
{
    fputc_unlocked(',', out);
    csv_write_text(out, text);
}

static void write_number(FILE *out, double value)
{
    fputc_unlocked(',', out);
    if (fabs(value) < 1e9 && value == floor(value)) /* the same digits, several times sooner */
        fprintf(out, "%ld", (long)value);
    else if (!isnan(value))
        fprintf(out, "%.10g", value);
}

static void write_fields(FILE *out, column_names names, field_list fields)
{
    for (size_t i = 0; i < names.count; i++) {
        const field *found = field_find(fields, names.at[i]);
        if (found && found->number < 0) /* a minus that starts no formula */
            write_number(out, found->number);
        else
            write_cell(out, found ? found->text : "");
    }
}

static void write_names(FILE *out, column_names names)
{
    for (size_t i = 0; i < names.count; i++)
        write_cell(out, names.at[i]);
}

static void write_rows(FILE *out, const result_machine *machine, row_list rows)
{
    column_names params = {0}, metrics = {0};
    for (size_t i = 0; i < rows.count; i++) {
        column_names_add(&params, rows.at[i]->params);
        column_names_add(&metrics, rows.at[i]->metrics);
    }
    /* In a plot of several machines each row names its own, and the first column has that. */
    LIST_KEEP_IF(params, i, strcmp(params.at[i], "machine") != 0);
    fputs("machine", out);
    write_names(out, params);
    fputs(",unit,median,ci95_low,ci95_high,samples,probe_ns,share,flags,cpus", out);
    write_names(out, metrics);
    for (size_t i = 0; i < rows.count; i++) {
        const result_row *row = rows.at[i];
        fputc('\n', out);
        const field *own = field_find(row->params, "machine");
        csv_write_text(out, own ? own->text : machine->name);
        write_fields(out, params, row->params);
        write_cell(out, row->unit);
        write_number(out, row->median);
        const double spread[] = {row->low, row->high, row->samples, row->probe_ns, row->share};
        for (size_t n = 0; n < SY_COUNT(spread); n++)
            write_number(out, row->flags & ROW_IMPORTED ? NAN : spread[n]);
        write_cell(out, row->flag_names);
        write_cell(out, row->cpus);
        write_fields(out, metrics, row->metrics);
    }
    fputc('\n', out);
    free(params.at);
    free(metrics.at);
}

bool rows_csv_write(const result_machine *machine, row_list rows, const char *folder,
                    const char *name, sy_error *error)
{
    string_stream stream;
    write_rows(string_open(&stream), machine, rows);
    char *text = string_close(&stream), *path = format_text("%s/%s.csv", folder, name);
    bool written = file_replace(path, text, error);
    free(path);
    free(text);
    return written;
}
