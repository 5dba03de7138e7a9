/* Curves over a numeric parameter. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "plot/gnuplot/charts.h"

/* A curve with more points has markers and whiskers on some only, evenly spaced along the axis. The
 * grey curves behind a small frame's are thinned in the same way. */
enum { MOST_MARKERS = 40, MOST_SMALL_MARKERS = 16 };

/* The grid of small frames, in pixels. */
enum { COLUMNS = 4, FRAME_WIDTH = 153, FRAME_HEIGHT = 132, LEFT = 64, TOP = 74, BOTTOM = 30 };
enum { FRAME_CHARACTERS = 22 }; /* a longer name is set smaller */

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

/* `last` is where the previous point to be kept lies, and starts negative. */
static bool is_kept(const x_axis *axis, labelled_list points, size_t index, size_t most,
                    double *last)
{
    double share = x_axis_share(axis, points.at[index].order[0]);
    if (points.count > most && index + 1 < points.count && share - *last < 2 / (double)most)
        return false;
    *last = share;
    return true;
}

/* Returns whether a point strays. */
static bool write_points(FILE *out, const panel *plot, const x_axis *axis, labelled_list points,
                         size_t most)
{
    bool strays = false;
    double last = -1;
    fputs(" << END\n# x, value, low, high, doubtful, in another regime\n", out);
    for (size_t i = 0; i < points.count; i++) {
        const result_row *row = points.at[i].rows.at[0];
        if (!is_kept(axis, points, i, most, &last) && !panel_row_is_doubtful(plot, row))
            continue;
        fprintf(out, "%.10g ", x_axis_place(axis, points.at[i].order[0]));
        script_value_columns(out, plot, row);
        fprintf(out, " %d %d\n", panel_row_is_doubtful(plot, row), panel_row_strays(plot, row));
        strays |= panel_row_strays(plot, row);
    }
    fputs("END\n", out);
    return strays;
}

typedef struct {
    bool strays;
    bool thinned; /* the marked points are a block of their own */
} curve_data;

static curve_data write_data(FILE *out, const panel *plot, const x_axis *axis, size_t index,
                             labelled_list points, size_t most_markers)
{
    fprintf(out, "$curve%zu", index);
    curve_data data = {write_points(out, plot, axis, points, points.count),
                       points.count > most_markers};
    if (data.thinned) {
        fprintf(out, "$marks%zu", index);
        write_points(out, plot, axis, points, most_markers);
    }
    return data;
}

static void write_clauses(FILE *out, size_t index, const labelled_rows *curve, curve_data data)
{
    const char *colour = series_colour(curve->number), *dashes = series_dashes(curve->number);
    int marker = series_marker(curve->number);
    char all[80], marked[80];
    snprintf(all, sizeof all, "  $curve%zu using (at($1, %zu))", index, index);
    snprintf(marked, sizeof marked, "  $%s%zu using (at($1, %zu))",
             data.thinned ? "marks" : "curve", index, index);
    if (data.strays)
        fprintf(out, "%s:2 with lines lc '%s' dt (1,4) lw 1.2 notitle, \\\n", all, colour);
    fprintf(out, "%s:2:3:4 with yerrorbars lc '%s' pt -1 notitle, \\\n", marked, colour);
    fprintf(out, "%s:($6 == 0 ? $2 : NaN) with linespoints ", all);
    if (data.thinned) /* the marker stays in the key */
        fprintf(out, "pointinterval %zu ", curve->rows.count);
    fprintf(out, "lc '%s' dt %s lw 1.5 pt %d ps 0.8 title ", colour, dashes, marker);
    script_string(out, curve->label);
    if (data.thinned)
        fprintf(out, ", \\\n%s:2 with points lc '%s' pt %d ps 0.8 notitle", marked, colour, marker);
    fprintf(out, ", \\\n%s:($5 == 1 ? $2 : NaN) with points ", marked);
    fprintf(out, "lc '#ffffff' pt %d ps 0.9 notitle, \\\n", marker);
    fprintf(out, "%s:($5 == 1 ? $2 : NaN) with points ", marked);
    fprintf(out, "lc '%s' pt %d ps 0.9 lw 1.3 notitle", colour, marker - 1);
}

void script_curves(FILE *out, const panel *plot, json_t *value_numbers)
{
    const figure *drawn = plot->figure;
    x_axis axis = x_axis_of(plot, value_numbers);
    labelled_list curves = labelled_by(plot->rows, NAMES(drawn->series), value_numbers);
    script_begin(out, plot, PLOT_WIDTH, script_height_with_key(plot));
    x_axis_write(out, &axis, false);
    value_axis_label(out, "y", plot);
    value_axis_write(out, 'y', value_axis_of(plot, drawn->log_y), false);
    x_axis_write_nudge(out, &axis, curves.count);
    if (drawn->note)
        write_notes(out, plot);

    string_stream stream;
    FILE *clauses = string_open(&stream);
    for (size_t i = 0; i < curves.count; i++) {
        labelled_list points = labelled_by(curves.at[i].rows, drawn->x, value_numbers);
        fputs(i ? ", \\\n" : "", clauses);
        write_clauses(clauses, i, &curves.at[i],
                      write_data(out, plot, &axis, i, points, MOST_MARKERS));
        labelled_free(points);
    }
    char *text = string_close(&stream);
    fprintf(out, "plot \\\n%s\n", text);
    free(text);
    labelled_free(curves);
    labelled_free(axis.values);
}

static void write_backdrop(FILE *out, const panel *plot, const x_axis *axis, labelled_list curves,
                           json_t *value_numbers)
{
    fputs("$all << END\n", out);
    for (size_t c = 0; c < curves.count; c++) {
        labelled_list points = labelled_by(curves.at[c].rows, plot->figure->x, value_numbers);
        double last = -1;
        for (size_t i = 0; i < points.count; i++)
            if (!panel_row_strays(plot, points.at[i].rows.at[0]) &&
                is_kept(axis, points, i, MOST_SMALL_MARKERS, &last))
                fprintf(out, "%.10g %g\n", x_axis_place(axis, points.at[i].order[0]),
                        panel_value(plot, points.at[i].rows.at[0]));
        fputc('\n', out);
        labelled_free(points);
    }
    fputs("END\n", out);
}

static void write_outer_labels(FILE *out, const panel *plot)
{
    char *x_label = format_text("%s (grey: all the others)", plot->figure->x_label);
    char *y_label = value_axis_title(plot);
    fputs("set label ", out);
    script_string(out, x_label);
    fputs(" at screen 0.54, screen 0 center offset 0, 0.8\nset label ", out);
    script_string(out, y_label);
    fputs(" at screen 0, screen 0.48 center rotate by 90 offset 1.1, 0\n", out);
    free(x_label);
    free(y_label);
}

static void write_frame(FILE *out, size_t index, const labelled_rows *curve, curve_data data,
                        size_t height)
{
    size_t left = LEFT + index % COLUMNS * FRAME_WIDTH,
           top = height - TOP - index / COLUMNS * FRAME_HEIGHT;
    fprintf(out, "set lmargin at screen %zu.0/%d\nset rmargin at screen %zu.0/%d\n", left,
            PLOT_WIDTH, left + FRAME_WIDTH - 12, PLOT_WIDTH);
    fprintf(out, "set tmargin at screen %zu.0/%zu\nset bmargin at screen %zu.0/%zu\n", top - 18,
            height, top - FRAME_HEIGHT + 24, height);
    fputs("set label ", out);
    script_string(out, curve->label);
    fprintf(out,
            " at graph 0, graph 1 offset 0.3, 0.35 font ',%.3g'\nplot \\\n"
            "  $all with lines lc '#e0e0e0' lw 0.7, \\\n",
            12.0 * FRAME_CHARACTERS / fmax((double)strlen(curve->label), FRAME_CHARACTERS));
    write_clauses(out, index, curve, data);
    fputs("\nunset label\n", out);
}

void script_small_curves(FILE *out, const panel *plot, json_t *value_numbers)
{
    const figure *drawn = plot->figure;
    x_axis axis = x_axis_of(plot, value_numbers);
    value_axis values = value_axis_of(plot, drawn->log_y);
    labelled_list curves = labelled_by(plot->rows, NAMES(drawn->series), value_numbers);
    size_t height = TOP + (curves.count + COLUMNS - 1) / COLUMNS * FRAME_HEIGHT + BOTTOM;
    script_begin(out, plot, PLOT_WIDTH, height);
    x_axis_write(out, &axis, true);
    value_axis_write(out, 'y', values, true);
    write_outer_labels(out, plot);
    write_backdrop(out, plot, &axis, curves, value_numbers);
    fputs("at(x, curve) = x\nunset key\nset multiplot\n", out);
    for (size_t i = 0; i < curves.count; i++) {
        labelled_list points = labelled_by(curves.at[i].rows, drawn->x, value_numbers);
        curve_data data = write_data(out, plot, &axis, i, points, MOST_SMALL_MARKERS);
        fprintf(out, "set format y '%s'\n", i % COLUMNS == 0 ? VALUE_FORMAT : "");
        write_frame(out, i, &curves.at[i], data, height);
        labelled_free(points);
    }
    fputs("unset multiplot\n", out);
    labelled_free(curves);
    labelled_free(axis.values);
}
