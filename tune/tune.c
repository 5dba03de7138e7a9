#include "tune.h"

#include <errno.h>
#include <libgen.h>
#include <stdlib.h>
#include <unistd.h>

#include "decide.h"
#include "harness/output/machine_record.h"
#include "harness/sampling/timer.h"
#include "platforms/clock.h"
#include "support/fail.h"
#include "support/files.h"
#include "support/progress.h"

static const struct option_spec budget_option = {"budget",        OPTION_TIME,
                                                 .min = SECOND,   .max = 24 * HOUR,
                                                 .preset = "50s", .help = "the most time to take"};
static const struct option_spec header_option = {
    "out", OPTION_TEXT, .placeholder = "FILE", .preset = "tuning.h", .help = "the header to write"};

static const struct option_spec pinned_option = {
    "pinned", OPTION_FLAG, .help = "the host of this virtual machine keeps its CPUs in place"};
static const struct option_spec refused_option = {"simulate", OPTION_TEXT, .help = NULL};
const struct option_spec *const tune_options[] = {&header_option, &budget_option, &pinned_option,
                                                  &refused_option, NULL};

/* Of each point. It grows by quarters, for as long as everything fits. */
static const uint64_t least_duration_ns = 4 * MILLISECOND;
static const uint64_t most_duration_ns = 2 * SECOND;

/* Of the time left, this much is planned; the rest covers what the estimates miss. */
static const double planned_share = 0.9;

static const char virtual_caveat[] =
    ". They are virtual, and the hypervisor may move them: a value "
    "that won with the probe at one level can lose at another";

struct session {
    struct run run;
    struct tuning tuning;
    uint64_t duration_ns; /* of each point */
    bool as_table;
};

static uint64_t cost_of_all(struct session *session, uint64_t duration_ns)
{
    uint64_t total_ns = 0;
    for (size_t i = 0; experiment_at(i); i++) {
        char *obstacle =
            experiment_obstacle(experiment_at(i), &session->tuning, session->run.topology);
        if (!obstacle)
            total_ns +=
                experiment_cost_ns(experiment_at(i), &session->tuning, &session->run, duration_ns);
        free(obstacle);
    }
    return total_ns;
}

static uint64_t duration_within(struct session *session, uint64_t available_ns)
{
    uint64_t duration_ns = least_duration_ns;
    for (uint64_t longer; (longer = duration_ns / 4 * 5) <= most_duration_ns; duration_ns = longer)
        if (cost_of_all(session, longer) > available_ns)
            break;
    return duration_ns;
}

static void announce(struct session *session, const struct tunable *value, const char *obstacle,
                     uint64_t cost_ns)
{
    struct short_text room;
    progress_clear();
    if (session->as_table && session->run.dry && !obstacle)
        printf("%-30s up to %s\n", value->name, format_quantity(QUANTITY_TIME, cost_ns).text);
    else if (session->as_table && session->run.dry)
        printf("%-30s %s\n", value->name, value->reason);
    else if (session->as_table && obstacle && !value->chosen)
        printf("%-30s %-16s default, not measured: %s\n", value->name, value_text(value, &room),
               obstacle);
    else if (session->as_table)
        printf("%-30s %-16s %s\n", value->name, value_text(value, &room),
               value->chosen ? "chosen" : "default: nothing safely beat it");
    if (session->run.dry)
        return;
    run_emit(&session->run,
             json_pack("{ss ss so sb so}", "type", "choice", "constant", value->name, "value",
                       value->text ? json_any_string(value->text) : json_integer(value->number),
                       "chosen", value->chosen, "reason", json_any_string(value->reason)));
}

/* Returns the time that was planned for it. */
static uint64_t run_experiment(struct session *session, const struct experiment *experiment,
                               uint64_t left_ns)
{
    struct run *run = &session->run;
    struct tunable *value = &session->tuning.at[experiment->constant];
    char *obstacle = experiment_obstacle(experiment, &session->tuning, run->topology);
    uint64_t cost_ns =
        obstacle ? 0 : experiment_cost_ns(experiment, &session->tuning, run, session->duration_ns);
    if (cost_ns > left_ns)
        obstacle = format_text("it needs %s, which the --budget did not leave",
                               format_quantity(QUANTITY_TIME, cost_ns).text);
    bool runs = !obstacle;
    if (runs)
        experiment_decide(experiment, &session->tuning, run, session->duration_ns, stage_perform);
    else if (!value->chosen)
        tunable_explain(value, false, format_text("Not measured: %s.", obstacle));
    if (!runs && experiment->kind == EXPERIMENT_LINE)
        take_reported_line(&session->tuning, run->topology);
    if (!timer_interrupted())
        announce(session, value, obstacle, cost_ns);
    free(obstacle);
    return runs ? cost_ns : 0;
}

static void run_experiments(struct session *session, uint64_t end_ns)
{
    struct run *run = &session->run;
    uint64_t start_ns = sy_now_ns();
    uint64_t planned_ns = 0;
    run->deadline_ns = end_ns;
    for (size_t i = 0; experiment_at(i) && !timer_interrupted(); i++) {
        uint64_t now_ns = run->dry ? start_ns + planned_ns : sy_now_ns();
        planned_ns += run_experiment(session, experiment_at(i), end_ns - min_u64(now_ns, end_ns));
    }
    run->expected_ns = planned_ns;
}

/* Before any time is spent. A symbolic link stays one. The caller frees the result. */
static char *usable_path(const char *given, bool dry)
{
    sy_error error;
    if (!*given || given[strlen(given) - 1] == '/')
        fail_usage("--out needs the name of a file");
    if (!tuning_may_replace(given, &error))
        fail_usage("--out: %s", error.message);
    char *path = realpath(given, NULL);
    path = path ? path : format_text("%s", given);
    char *copy = format_text("%s", path);
    const char *folder = dirname(copy);
    if (!dry && !folder_create(folder, &error))
        fail_usage("--out: %s", error.message);
    if (!dry && access(folder, W_OK) != 0)
        fail_usage("--out: cannot write in %s: %s", folder, strerror(errno));
    free(copy);
    return path;
}

static bool is_virtual(const sy_topology *topology)
{
    json_t *machine = machine_describe(topology);
    bool has_hypervisor = json_is_string(json_object_get(machine, "hypervisor"));
    json_decref(machine);
    return has_hypervisor;
}

static void write_header(const struct session *session, const char *path)
{
    sy_error error;
    json_t *machine = machine_describe(session->run.topology);
    const char *name = json_string_value(json_object_get(machine, "name"));

    char *method = format_text("measured by `syncscope tune` on %zu of its CPUs%s",
                               session->run.topology->cpu_count,
                               session->tuning.cpus_may_move ? virtual_caveat : "");
    struct tuning_origin origin = {name && *name ? name : "unnamed machine", method,
                                   "Not measured: there is no trial for it."};
    if (!tuning_may_replace(path, &error) || !tuning_write(&session->tuning, origin, path, &error))
        fail_run("%s", error.message);
    free(method);
    json_decref(machine);
}

int tune_run(struct command_line *line)
{
    uint64_t start_ns = sy_now_ns();
    struct option_set *options = &line->options;
    if (option_get(options, &refused_option)->given)
        fail_usage("tune takes no --simulate: its constants depend on what the model leaves out, "
                   "such as prefetching; run it on the machine itself");
    struct session session;
    struct run *run = &session.run;
    run_open(run, options);
    const char *given = option_get(options, &header_option)->text;
    char *path = usable_path(given, run->dry);
    options_find(options, "out")->text = NULL; /* or the run would take it for its folder */
    session.as_table = run->style == PRINT_TABLE;
    if (session.as_table)
        run->style = PRINT_NOTHING;

    tuning_open(&session.tuning);
    session.tuning.cpus_may_move =
        is_virtual(run->topology) && !option_get(options, &pinned_option)->given;
    uint64_t budget_ns = option_number(options, &budget_option);
    session.duration_ns = duration_within(&session, (uint64_t)(planned_share * (double)budget_ns));
    run->expected_ns = min_u64(cost_of_all(&session, session.duration_ns), budget_ns);
    run_begin(run, line->argc, line->argv, false);
    run_experiments(&session, start_ns + budget_ns - budget_ns / 25);

    if (run->dry && session.as_table)
        run->style = PRINT_TABLE;
    int status = run_end(run);
    if (!run->dry && status == EXIT_SUCCESS) {
        write_header(&session, path);
        fprintf(session.as_table ? stdout : stderr,
                "Wrote %s, with the reasons. `make PLATFORM=` and that path builds with it.\n",
                given);
    }
    tuning_free(&session.tuning);
    free(path);
    run_free(run);
    return status;
}
