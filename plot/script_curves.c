/* Curves over a numeric parameter. */
#include <math.h>
#include <stdlib.h>

#include "plot/script.h"

enum { COLOURS = 10, MOST_TICKS = 12 };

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

/* A tick at each measured x, less those that would crowd the one before. */
static void write_x_axis(FILE *out, const figure *drawn, labelled_list xs)
{
    bool logarithmic = drawn->log_x && xs.at[0].order[0] > 0;
    double first = xs.at[0].order[0], last = xs.at[xs.count - 1].order[0];
    double span = logarithmic ? log(last / first) : last - first;
    if (logarithmic)
        fprintf(out, "set logscale x\nset xrange [%g:%g]\n", first / exp(span * 0.04),
                last * exp(span * 0.04));
    else
        fprintf(out, "set xrange [%g:%g]\n", first - span * 0.04, last + span * 0.04);

    fputs("set xlabel ", out);
    script_string(out, drawn->x_label);
    fputs("\nset xtics (", out);
    double gap = span / (drawn->x_in_bytes ? MOST_TICKS * 0.7 : MOST_TICKS * 1.3), previous = first;
    for (size_t i = 0; i < xs.count; i++) {
        double x = xs.at[i].order[0];
        bool crowds = (logarithmic ? log(x / previous) : x - previous) < gap;
        bool odd_size = drawn->x_in_bytes && xs.count > MOST_TICKS && log2(x) != floor(log2(x));
        if (i == 0 || !(crowds || odd_size)) {
            script_tick(out, i == 0, tick_label(drawn, x).text, x);
            previous = x;
        }
    }
    fputs(")\n", out);
}

static void shade_oversubscribed(FILE *out, labelled_list xs)
{
    size_t first = xs.count;
    while (first > 0 && (xs.at[first - 1].rows.at[0]->flags & ROW_OVERSUBSCRIBED))
        first--;
    if (first == xs.count)
        return;
    fputs("set object rectangle from ", out);
    if (first == 0)
        fputs("graph 0", out);
    else
        fprintf(out, "first %g", sqrt(fabs(xs.at[first - 1].order[0] * xs.at[first].order[0])));
    fputs(", graph 0 to graph 1, graph 1 behind fillcolor '#f3efe6' fillstyle solid noborder\n"
          "set label 'more threads than CPUs' at graph 1, graph 1 right offset 0, 0.6 "
          "font ',11' textcolor '#555555'\n",
          out);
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
                " at %.10g, %g center front font 'sans-serif:Bold,13' "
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
    if (strays)
        fprintf(out, "  $curve%zu using 1:2 with lines lc '%s' dt (1,4) lw 1.2 notitle, \\\n",
                index, colour);
    fprintf(out, "  $curve%zu using 1:2:3:4 with yerrorbars lc '%s' pt -1 notitle, \\\n", index,
            colour);
    fprintf(out, "  $curve%zu using 1:($6 == 0 ? $2 : NaN) with linespoints ", index);
    fprintf(out, "lc '%s' dt %s lw 1.8 pt %d ps 0.8 title ", colour, dash, marker);
    script_string(out, curve->label);
    fprintf(out, ", \\\n  $curve%zu using 1:($5 == 1 ? $2 : NaN) with points ", index);
    fprintf(out, "lc '#ffffff' pt %d ps 0.9 notitle, \\\n", marker);
    fprintf(out, "  $curve%zu using 1:($5 == 1 ? $2 : NaN) with points ", index);
    fprintf(out, "lc '%s' pt %d ps 0.9 lw 1.3 notitle", colour, marker - 1);
}

void script_curves(FILE *out, const panel *plot, json_t *value_numbers)
{
    const figure *drawn = plot->figure;
    labelled_list xs = labelled_by(plot->rows, drawn->x, value_numbers);
    labelled_list curves = labelled_by(plot->rows, NAMES(drawn->series), value_numbers);
    write_x_axis(out, drawn, xs);
    script_y_axis(out, plot, drawn->log_y);
    script_key(out, curves.count);
    shade_oversubscribed(out, xs);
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
    fprintf(out, "set errorbars 0.6\nplot \\\n%s\n", text);
    free(text);
    labelled_free(curves);
    labelled_free(xs);
}
