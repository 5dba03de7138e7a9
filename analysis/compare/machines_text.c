/* The table of several machines, in brief, for a terminal. */
#include <string.h>

#include "analysis/compare/machines.h"

static size_t count_characters(const char *text)
{
    size_t count = 0;
    for (; *text; text++)
        count += (*text & 0xc0) != 0x80;
    return count;
}

static char *brief_of(const machines_cell *cell)
{
    if (!cell->figure)
        return format_text("-");
    const char *doubt = cell->row.flags & (ROW_THIN | ROW_UNSTABLE | ROW_SHORT) ? "?" : "";
    if (!cell->winners)
        return format_text("%s%s", cell->figure, doubt);
    return format_text("%s%s %s%s, %s threads", field_text(cell->row.params, "algo"),
                       cell->tie ? " (tie)" : "", cell->figure, doubt,
                       field_text(cell->row.params, "threads"));
}

/* A column has the heading, and then a text for each machine. */
static size_t width_of(text_list column)
{
    size_t width = 0;
    for (size_t i = 0; i < column.count; i++)
        if (count_characters(column.at[i]) > width)
            width = count_characters(column.at[i]);
    return width;
}

static void print_columns(FILE *out, const text_list *columns, size_t count)
{
    for (size_t i = 0; i < columns[0].count; i++) {
        for (size_t c = 0; c + 1 < count; c++)
            fprintf(out, "%s%*s", columns[c].at[i],
                    (int)(width_of(columns[c]) + 2 - count_characters(columns[c].at[i])), "");
        fprintf(out, "%s\n", columns[count - 1].at[i]);
    }
}

static void print_marks(FILE *out, const text_list *columns, size_t count, char mark,
                        const char *meaning)
{
    bool used = false;
    for (size_t c = 1; c < count; c++)
        for (size_t i = 0; i < columns[c].count; i++)
            used |= strchr(columns[c].at[i], mark) != NULL;
    if (used)
        fprintf(out, "%s\n", meaning);
}

void machines_print(FILE *out, const results *all)
{
    static const char *const titles[] = {LINE_SIZE, LINE_CORE_TO_CORE, LINE_HIGH_CONTENTION,
                                         LINE_REGIME};
    if (all->machines.count < 2)
        return;
    usual_list machines = usual_machines(all);
    machines_table table = machines_table_of(machines);
    text_list columns[1 + SY_COUNT(titles)] = {0};
    size_t count = 1;
    LIST_ADD(columns[0], format_text("Side by side"));
    for (size_t m = 0; m < machines.count; m++)
        LIST_ADD(columns[0], format_text("%s", machines.at[m].label));
    for (size_t t = 0; t < SY_COUNT(titles); t++) {
        const machines_line *line = machines_line_titled(table, titles[t]);
        if (!line)
            continue;
        text_list *column = &columns[count++];
        LIST_ADD(*column, format_text("%s", line->title));
        for (size_t m = 0; m < machines.count; m++)
            LIST_ADD(*column, brief_of(&line->cells[m]));
    }
    fputc('\n', out);
    print_columns(out, columns, count);
    print_marks(out, columns, count, '*', STRAY_NOTE);
    print_marks(out, columns, count, '?', "? Thin, short or unstable.");
    for (size_t c = 0; c < count; c++)
        text_list_free(columns[c]);
    machines_table_free(table, machines.count);
    usual_machines_free(machines);
}
