/* The table of several machines, on the page. */
#include <stdlib.h>
#include <string.h>

#include "plot/report/html.h"

/* With more machines than this, each has a row instead of a column. */
enum { MOST_COLUMNS = 8 };

static bool differs_in_line(const machines_line *line, size_t machines, const field *param)
{
    for (size_t m = 0; m < machines; m++) {
        const field *other = field_find(line->cells[m].row.params, param->name);
        if (other && strcmp(other->text, param->text) != 0)
            return true;
    }
    return false;
}

/* Names the threads and locks, and whatever else is not the same for all the machines. */
static char *note_of(const machines_line *line, size_t machines, const machines_cell *cell)
{
    string_stream note;
    FILE *out = string_open(&note);
    fputs(cell->note ? cell->note : "", out);
    for (size_t i = 0; i < cell->row.params.count; i++) {
        const field *param = &cell->row.params.at[i];
        const char *comma = ftell(out) ? ", " : "";
        if (name_listed(NAMES("threads", "locks"), param->name))
            fprintf(out, "%s%s %.*s%s", comma, param->text, (int)strlen(param->name) - 1,
                    param->name, plural(param->number));
        else if (!name_listed(NAMES("algo", "op", "pair", "from", "to", "bytes"), param->name) &&
                 differs_in_line(line, machines, param))
            fprintf(out, "%s%s %s", comma, param->name, param->text);
    }
    usual_describe_doubts(out, &cell->row);
    return string_close(&note);
}

static bool strays(const machines_cell *cell)
{
    return cell->figure && *cell->figure && cell->figure[strlen(cell->figure) - 1] == '*';
}

static bool any_strays(machines_table table, size_t machines)
{
    bool any = false;
    for (size_t i = 0; i < table.count; i++)
        for (size_t m = 0; m < machines; m++)
            any |= strays(&table.at[i].cells[m]);
    return any;
}

static void write_cell(FILE *out, const machines_line *line, size_t machines, size_t machine)
{
    const machines_cell *cell = &line->cells[machine];
    char *note = note_of(line, machines, cell);
    fputs(strlen(note) > 40 ? "<td class=wordy>" : "<td>", out);
    if (cell->figure)
        html_element(out, "b", cell->figure);
    if (cell->winners)
        html_element(out, "div", cell->winners);
    if (*note)
        html_element(out, "small", note);
    fputs("</td>", out);
    free(note);
}

static void write_machine(FILE *out, usual_list machines, size_t machine)
{
    const char *name = machines.at[machine].machine.name;
    size_t length = usual_name_length(name);
    char *own_name = format_text("%.*s", (int)length, name);
    fprintf(out, "<th>%zu.&nbsp;<a href=#machine-%zu>", machine + 1, machine + 1);
    html_text(out, own_name);
    fputs("</a>", out);
    if (name[length])
        html_element(out, "small", name + length);
    fputs("</th>", out);
    free(own_name);
}

static bool same_text(const char *a, const char *b)
{
    return a && b ? strcmp(a, b) == 0 : a == b;
}

static bool is_shared(const machines_line *line, size_t machines)
{
    bool shared = line->is_circumstance;
    for (size_t m = 1; m < machines; m++)
        shared &= same_text(line->cells[m].figure, line->cells[0].figure) &&
                  same_text(line->cells[m].note, line->cells[0].note);
    return shared;
}

/* Says once what all the machines share. Returns the other lines, in a list that the caller frees.
 */
static machines_table write_shared(FILE *out, machines_table table, size_t machines)
{
    machines_table rest = {0};
    for (size_t i = 0; i < table.count; i++) {
        const machines_line *line = &table.at[i];
        if (!is_shared(line, machines)) {
            LIST_ADD(rest, *line);
            continue;
        }
        fprintf(out, "%s %s: ", rest.count == i ? "<p>The same for all." : "", line->title);
        html_text(out, line->cells[0].figure);
        if (line->cells[0].note) {
            fputs(", ", out);
            html_text(out, line->cells[0].note);
        }
        fputc('.', out);
    }
    fputs(rest.count < table.count ? "</p>\n" : "", out);
    return rest;
}

static void write_as_columns(FILE *out, usual_list machines, machines_table table)
{
    for (size_t m = 0; m < machines.count; m++)
        write_machine(out, machines, m);
    for (size_t i = 0; i < table.count; i++) {
        fputs("</tr>\n<tr>", out);
        html_element(out, "th", table.at[i].title);
        for (size_t m = 0; m < machines.count; m++)
            write_cell(out, &table.at[i], machines.count, m);
    }
}

static void write_as_rows(FILE *out, usual_list machines, machines_table table)
{
    for (size_t i = 0; i < table.count; i++)
        html_element(out, "th", table.at[i].title);
    for (size_t m = 0; m < machines.count; m++) {
        fputs("</tr>\n<tr>", out);
        write_machine(out, machines, m);
        for (size_t i = 0; i < table.count; i++)
            write_cell(out, &table.at[i], machines.count, m);
    }
}

void html_machines_table(FILE *out, usual_list machines)
{
    machines_table table = machines_table_of(machines);
    machines_table rest = write_shared(out, table, machines.count);
    bool as_rows = machines.count > MOST_COLUMNS;
    fprintf(out, "<div class=\"beside%s\" tabindex=0><table>\n<tr><th></th>",
            as_rows ? " fleet" : "");
    (as_rows ? write_as_rows : write_as_columns)(out, machines, rest);
    free(rest.at);
    fprintf(out,
            "</tr>\n</table></div>\n<p class=quiet>Core to core is the one-way time of a "
            "ping-pong, from the nearest pair of CPUs to the farthest. A line transfer is a load "
            "of a line that another CPU modified. Each lock is our fastest fair one. An empty cell "
            "was not measured. %s</p>\n",
            any_strays(table, machines.count) ? STRAY_NOTE : "");
    machines_table_free(table, machines.count);
}
