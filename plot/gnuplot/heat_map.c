/* A heat map over pairs of CPUs. */
#include <math.h>
#include <stdlib.h>

#include "plot/gnuplot/charts.h"

enum {
    MOST_TICKS = 16,
    MOST_CPUS_WITH_FIGURES = 12,
    MOST_CPUS_AS_SHAPES = 32, /* beyond this the cells are a bitmap, which is far smaller */
    MOST_CELLS_A_SIDE = 1024, /* beyond this a cell stands for several pairs, and shows one */
};

typedef struct {
    json_t *places; /* from a CPU's number to its place, in the order of the places */
    size_t cpus, cpus_per_cell, side;
    const result_row **cells;
    double least, most;
} heat_map;

/* The measured CPUs in topology order, and after them any that the machine does not list. */
static json_t *place_cpus(const panel *plot)
{
    json_t *measured = must_exist(json_object()), *places = must_exist(json_object());
    for (size_t i = 0; i < plot->rows.count; i++)
        for (const char *const *end = plot->figure->x; *end; end++)
            key_number(measured, field_text(plot->rows.at[i]->params, *end));
    for (size_t i = 0; i < plot->machine->cpu_order.count; i++) {
        char cpu[16];
        snprintf(cpu, sizeof cpu, "%d", plot->machine->cpu_order.at[i]);
        if (json_object_get(measured, cpu))
            key_number(places, cpu);
    }
    const char *cpu;
    json_t *unused;
    json_object_foreach (measured, cpu, unused)
        key_number(places, cpu);
    json_decref(measured);
    return places;
}

static heat_map fill_cells(const panel *plot)
{
    heat_map map = {.places = place_cpus(plot), .least = INFINITY, .most = -INFINITY};
    map.cpus = json_object_size(map.places);
    map.cpus_per_cell = 1 + (map.cpus - 1) / MOST_CELLS_A_SIDE;
    map.side = map.cpus < 2 ? 2 : 1 + (map.cpus - 1) / map.cpus_per_cell;
    map.cells = must_exist(calloc(map.side * map.side, sizeof *map.cells));
    for (size_t i = 0; i < plot->rows.count; i++) {
        const result_row *row = plot->rows.at[i];
        const char *const *ends = plot->figure->x;
        size_t from = key_number(map.places, field_text(row->params, ends[0])) / map.cpus_per_cell;
        size_t to = key_number(map.places, field_text(row->params, ends[1])) / map.cpus_per_cell;
        map.cells[from * map.side + to] = row;
        if (!map.cells[to * map.side + from])
            map.cells[to * map.side + from] = row;
        map.least = fmin(map.least, panel_value(plot, row));
        map.most = fmax(map.most, panel_value(plot, row));
    }
    return map;
}

static void write_axis(FILE *out, char axis, const panel *plot, const heat_map *map)
{
    size_t stride = 1;
    while (map->cpus > stride * MOST_TICKS)
        stride *= 2;
    fprintf(out, "set %clabel ", axis);
    script_string(out, plot->figure->x_label);
    fprintf(out, "\nset %ctics font ',11' (", axis);
    const char *cpu;
    json_t *number;
    json_object_foreach (map->places, cpu, number) {
        size_t place = (size_t)json_integer_value(number), cell = place / map->cpus_per_cell;
        if (place % stride == 0)
            script_tick(out, place == 0, cpu, (double)cell);
    }
    fputs(")\n", out);
}

static void write_figures(FILE *out, const panel *plot, const heat_map *map, double middle)
{
    for (size_t i = 0; i < map->side * map->side; i++) {
        const result_row *row = map->cells[i];
        if (row)
            fprintf(out, "set label '%s%s' at %zu, %zu center front font ',11' textcolor '%s'\n",
                    rounded(panel_value(plot, row)).text,
                    panel_row_is_doubtful(plot, row) ? "*" : "", i % map->side, i / map->side,
                    panel_value(plot, row) < middle ? "#ffffff" : "#000000");
    }
}

void script_heat_map(FILE *out, const panel *plot)
{
    script_begin(out, plot, PLOT_WIDTH, 620);
    heat_map map = fill_cells(plot);
    /* From zero, so that noise among equal pairs does not look like structure. */
    double bottom = fmin(0, map.least), top = map.most > 0 ? map.most : 1;
    double edge = (double)map.side - 0.5;
    fprintf(out,
            "set size ratio -1\nset border 15\nunset key\n"
            "set xrange [-0.5:%g]\nset yrange [%g:-0.5]\nset cbrange [%g:%g]\n"
            "set palette defined (0 '#440154', 1 '#3b528b', 2 '#21918c', 3 '#5ec962', "
            "4 '#fde725')\n",
            edge, edge, bottom, top);
    write_axis(out, 'x', plot, &map);
    write_axis(out, 'y', plot, &map);
    value_axis_label(out, "cb", plot);
    if (map.cpus <= MOST_CPUS_WITH_FIGURES)
        write_figures(out, plot, &map, (bottom + top) / 2);

    fputs("$cells << END\n", out);
    for (size_t i = 0; i < map.side * map.side; i++) {
        if (map.cells[i])
            fprintf(out, "%.4g", panel_value(plot, map.cells[i]));
        else
            fputs("NaN", out);
        fputc((i + 1) % map.side ? ' ' : '\n', out);
    }
    fprintf(out, "END\nplot $cells matrix with image%s\n",
            map.cpus <= MOST_CPUS_AS_SHAPES ? " pixels" : "");
    free(map.cells);
    json_decref(map.places);
}
