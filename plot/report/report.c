#include "plot/report/report.h"

#include <pthread.h>
#include <stdlib.h>

#include "plot/gnuplot/charts.h"
#include "plot/gnuplot/run.h"
#include "plot/report/contents.h"
#include "plot/report/rows_csv.h"
#include "plot/report/staging.h"
#include "support/files.h"

enum { GNUPLOT_TIMEOUT_MS = 30000 };

static bool write_scripts(panel_list panels, const char *folder, sy_error *error)
{
    json_t *value_numbers = must_exist(json_object());
    bool written = true;
    for (size_t i = 0; written && i < panels.count; i++) {
        char *path = format_text("%s/%s.gp", folder, panels.at[i].name);
        char *script = script_of(&panels.at[i], value_numbers);
        written = file_replace(path, script, error) &&
                  rows_csv_write(panels.at[i].machine, panels.at[i].rows, folder, panels.at[i].name,
                                 error);
        free(script);
        free(path);
    }
    json_decref(value_numbers);
    return written;
}

static bool write_plots(report_plan *plan, const char *folder, const char *const *formats,
                        sy_error *error)
{
    char *staging = staging_open(folder, error);
    bool written = staging && write_scripts(plan->panels, staging, error);
    if (written) {
        gnuplot_draw(plan->panels, staging, GNUPLOT_TIMEOUT_MS);
        for (; *formats; formats++)
            gnuplot_draw_as(plan->panels, staging, *formats, GNUPLOT_TIMEOUT_MS);
    }
    free(staging);
    return written && staging_publish(folder, error);
}

static bool write_tables(const report_plan *plan, const char *folder, sy_error *error)
{
    char *staging = staging_open(folder, error);
    bool written = staging != NULL;
    for (size_t m = 0; m < plan->parts.count; m++) {
        for (size_t i = 0; written && i < plan->parts.at[m].count; i++) {
            const report_subsection *subsection = &plan->parts.at[m].at[i];
            row_list rows = rows_of_test(subsection->test);
            written = rows.count == 0 || rows_csv_write(&plan->all->machines.at[m], rows, staging,
                                                        subsection->table_name, error);
            free(rows.at);
        }
    }
    free(staging);
    return written && staging_publish(folder, error);
}

typedef struct {
    const report_plan *plan;
    const char *folder;
    bool written;
    sy_error error;
} text_job;

/* What needs no plot, and so can go on while they are drawn. */
static void *prepare_text(void *argument)
{
    text_job *job = argument;
    const report_plan *plan = job->plan;
    for (size_t m = 0; m < plan->parts.count; m++) {
        for (size_t i = 0; i < plan->parts.at[m].count; i++) {
            report_subsection *subsection = &plan->parts.at[m].at[i];
            subsection->commands =
                commands_to_reproduce(plan->all, &plan->all->machines.at[m], subsection->test);
        }
    }
    for (size_t m = 0; m < plan->parts.count; m++)
        plan->findings[m] = findings_of(&plan->all->machines.at[m]);
    job->written = write_tables(plan, job->folder, &job->error);
    return NULL;
}

static bool write_folders(report_plan *plan, const char *folder, const char *const *formats,
                          sy_error *error)
{
    char *plots = format_text("%s/plots", folder), *tables = format_text("%s/tables", folder);
    text_job job = {.plan = plan, .folder = tables};
    pthread_t thread;
    bool started = pthread_create(&thread, NULL, prepare_text, &job) == 0;
    bool written = write_plots(plan, plots, formats, error);
    if (started)
        pthread_join(thread, NULL);
    else
        prepare_text(&job);
    if (written && !job.written)
        *error = job.error;
    free(plots);
    free(tables);
    return written && job.written;
}

bool report_write_with(const results *all, const char *folder, const char *const *formats,
                       sy_error *error)
{
    report_plan plan = plan_report(all);
    bool written = folder_create(folder, error) && write_folders(&plan, folder, formats, error) &&
                   report_page_write(&plan, folder, error);
    report_plan_free(plan);
    return written;
}

bool report_write(const results *all, const char *folder, sy_error *error)
{
    return report_write_with(all, folder, NAMES(NULL), error);
}
