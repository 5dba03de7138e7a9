/* Curves over a numeric parameter. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "plot/script.h"

enum { COLOURS = 10, AXIS_CHARACTERS = 64 };

/* Series that share a colour differ in their marker and their dashes. A marker's hollow twin is
 * the point type before it. */
static const int filled_markers[] = {7, 5, 9, 13, 11};
static const char *const dashes[] = {"solid", "(9,5)", "(14,4,3,4)"};

static short_text tick_label(const figure *drawn, double x)
{
    static const char *const units[] = {"B", "KiB", "MiB", "GiB", "TiB"};
    short_text label;
    size_t unit = 0;
    for (; drawn->x_in_bytes && x >= 1024 && unit + 1 < SY_COUNT(units); unit++)
        x /= 1024;
    snprintf(label.text, sizeof label.text, "%.*g%s%s", drawn->x_in_bytes ? 4 : 10, x,
             drawn->x_in_bytes ? " " : "", drawn->x_in_bytes ? units[unit] : "");
    return label;
}

static bool is_power_of_two(double x)
{
    return x > 0 && log2(x) == floor(log2(x));
}

typedef struct {
    labelled_list values; /* at least two */
    bool logarithmic;
} x_axis;

static double x_at(const x_axis *axis, size_t index)
{
    return axis->values.at[index].order[0];
}

/* Between two of the values, as it is drawn. */
static double gap(const x_axis *axis, size_t from, size_t to)
{
    return axis->logarithmic ? log(x_at(axis, to) / x_at(axis, from))
                             : x_at(axis, to) - x_at(axis, from);
}

static double moved(const x_axis *axis, double x, double distance)
{
    return axis->logarithmic ? x * exp(distance) : x + distance;
}

/* A tick at each measured x, less those that would crowd the one before. Where some must go from a
 * logarithmic axis, the powers of two stay. */
static void write_ticks(FILE *out, const figure *drawn, const x_axis *axis)
{
    size_t last = axis->values.count - 1, previous = 0, powers = 0;
    double characters =
        drawn->x_in_bytes ? 8 : (double)strlen(tick_label(drawn, x_at(axis, last)).text) + 1;
    double room = gap(axis, 0, last) * characters / AXIS_CHARACTERS;
    bool crowded = false;
    for (size_t i = 1; i <= last; i++) {
        crowded |= gap(axis, i - 1, i) < room;
        powers += is_power_of_two(x_at(axis, i));
    }
    bool powers_only = crowded && axis->logarithmic && powers >= 3;
    fputs("set xtics font ',12' (", out);
    for (size_t i = 0; i <= last; i++) {
        double x = x_at(axis, i);
        if (i == 0 ||
            (gap(axis, previous, i) >= room && (!powers_only || i == last || is_power_of_two(x)))) {
            script_tick(out, i == 0, tick_label(drawn, x).text, x);
            previous = i;
        }
    }
    fputs(")\n", out);
}

/* Returns whether there is anything to shade. */
static bool shade_oversubscribed(FILE *out, const x_axis *axis)
{
    size_t first = axis->values.count;
    while (first > 0 && (axis->values.at[first - 1].rows.at[0]->flags & ROW_OVERSUBSCRIBED))
        first--;
    if (first == axis->values.count)
        return false;
    fputs("set object rectangle from ", out);
    if (first == 0)
        fputs("graph 0", out);
    else
        fprintf(out, "first %g", moved(axis, x_at(axis, first), -gap(axis, first - 1, first) / 2));
    fputs(", graph 0 to graph 1, graph 1 behind fillcolor '#f3efe6' fillstyle solid noborder\n",
          out);
    return true;
}

static void write_x_axis(FILE *out, const figure *drawn, const x_axis *axis)
{
    size_t last = axis->values.count - 1;
    double margin = gap(axis, 0, last) * (last < 4 ? 0.12 : 0.04);
    fprintf(out, "%sset xrange [%.10g:%.10g]\n", axis->logarithmic ? "set logscale x\n" : "",
            moved(axis, x_at(axis, 0), -margin), moved(axis, x_at(axis, last), margin));
    write_ticks(out, drawn, axis);
    char *label = string_format("%s%s", drawn->x_label,
                                shade_oversubscribed(out, axis) ? " (shaded: more than CPUs)" : "");
    fputs("set xlabel offset 0, 0.7 ", out);
    script_string(out, label);
    fputc('\n', out);
    free(label);
}

/* Curves stand a little apart around each x, so that equal values do not hide each other. */
static void write_nudge(FILE *out, const x_axis *axis, size_t curves)
{
    size_t last = axis->values.count - 1;
    double width = gap(axis, 0, last) * (last < 4 ? 0.2 : 0.06);
    for (size_t i = 1; i <= last; i++)
        width = fmin(width, gap(axis, i - 1, i) * 0.4);
    fprintf(out, "nudge = %g # 0 draws every curve at its exact x\n",
            fmin(width / (double)curves, gap(axis, 0, last) * 0.018));
    fprintf(out, "at(x, curve) = x %s((curve - %g) * nudge)\n", axis->logarithmic ? "* exp" : "+ ",
            (double)(curves - 1) / 2);
}

/* Each note is written once, over the highest point that has it. */
static void write_notes(FILE *out, const panel *plot)
{
    const figure *drawn = plot->figure;
    row_groups notes = rows_group_by(plot->rows, NAMES(drawn->note));
    for (size_t n = 0; n < notes.count; n++) {
        const result_row *top = notes.at[n].at[0];
        for (size_t i = 1; i < notes.at[n].count; i++)
            if (panel_value(plot, notes.at[n].at[i]) > panel_value(plot, top))
                top = notes.at[n].at[i];
        if (!field_find(top->params, drawn->note))
            continue;
        fputs("set label ", out);
        script_string(out, field_text(top->params, drawn->note));
        fprintf(out,
                " at %.10g, %g center front font ',14' "
                "point pointtype 6 pointsize 1.5 offset -0.5, 0.9\n",
                field_number(top->params, drawn->x[0]), panel_value(plot, top));
    }
    row_groups_free(notes);
}

/* Returns whether a point strays. */
static bool write_data(FILE *out, const panel *plot, size_t index, labelled_list points)
{
    bool strays = false;
    fprintf(out, "$curve%zu << END\n# x, value, low, high, doubtful, in another regime\n", index);
    for (size_t i = 0; i < points.count; i++) {
        const result_row *row = points.at[i].rows.at[0];
        fprintf(out, "%.10g ", points.at[i].order[0]);
        script_value_columns(out, plot, row);
        fprintf(out, " %d %d\n", panel_row_is_doubtful(plot, row), panel_row_strays(plot, row));
        strays |= panel_row_strays(plot, row);
    }
    fputs("END\n", out);
    return strays;
}

static void write_clauses(FILE *out, size_t index, const labelled_rows *curve, bool strays)
{
    size_t round = curve->number / COLOURS;
    const char *colour = series_colour(curve->number), *dash = dashes[round % SY_COUNT(dashes)];
    int marker = filled_markers[(curve->number + round) % SY_COUNT(filled_markers)];
    char source[80];
    snprintf(source, sizeof source, "  $curve%zu using (at($1, %zu))", index, index);
    if (strays)
        fprintf(out, "%s:2 with lines lc '%s' dt (1,4) lw 1.2 notitle, \\\n", source, colour);
    fprintf(out, "%s:2:3:4 with yerrorbars lc '%s' pt -1 notitle, \\\n", source, colour);
    fprintf(out, "%s:($6 == 0 ? $2 : NaN) with linespoints ", source);
    fprintf(out, "lc '%s' dt %s lw 1.5 pt %d ps 0.8 title ", colour, dash, marker);
    script_string(out, curve->label);
    fprintf(out, ", \\\n%s:($5 == 1 ? $2 : NaN) with points ", source);
    fprintf(out, "lc '#ffffff' pt %d ps 0.9 notitle, \\\n", marker);
    fprintf(out, "%s:($5 == 1 ? $2 : NaN) with points ", source);
    fprintf(out, "lc '%s' pt %d ps 0.9 lw 1.3 notitle", colour, marker - 1);
}

void script_curves(FILE *out, const panel *plot, json_t *value_numbers)
{
    const figure *drawn = plot->figure;
    x_axis axis = {.values = labelled_by(plot->rows, drawn->x, value_numbers)};
    axis.logarithmic = drawn->log_x && x_at(&axis, 0) > 0;
    labelled_list curves = labelled_by(plot->rows, NAMES(drawn->series), value_numbers);
    write_x_axis(out, drawn, &axis);
    script_y_axis(out, plot, drawn->log_y);
    write_nudge(out, &axis, curves.count);
    if (drawn->note)
        write_notes(out, plot);

    string_stream stream;
    FILE *clauses = string_open(&stream);
    for (size_t i = 0; i < curves.count; i++) {
        labelled_list points = labelled_by(curves.at[i].rows, drawn->x, value_numbers);
        fputs(i ? ", \\\n" : "", clauses);
        write_clauses(clauses, i, &curves.at[i], write_data(out, plot, i, points));
        labelled_free(points);
    }
    char *text = string_close(&stream);
    fprintf(out, "plot \\\n%s\n", text);
    free(text);
    labelled_free(curves);
    labelled_free(axis.values);
}
