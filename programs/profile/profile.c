#include "profile.h"

#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "data.h"
#include "harness/run.h"
#include "platforms/arch/arch.h"
#include "platforms/machine/counters_internals.h"
#include "programs/run/launch.h"
#include "support/fail.h"

static const struct option_spec top_option = {"top",          OPTION_COUNT,
                                              .min = 1,       .max = 1 << 20,
                                              .preset = "10", .help = "how many locks to list"};
static const struct option_spec event_option = {"event", OPTION_CHOICE, .choice = sy_counter_alias,
                                                .preset = "cache-misses",
                                                .help = "what to count in critical sections"};
static const struct option_spec every_option = {
    "event-every", OPTION_COUNT, .max = 1 << 20, .preset = "512",
    .help = "count it in one section in N, on average; 0 for none"};
static const struct option_spec records_option = {
    "json", OPTION_FLAG, .help = "print JSON Lines in place of the table, on standard error too"};
const struct option_spec *const profile_options[] = {&top_option, &event_option,   &every_option,
                                                     &out_option, &records_option, NULL};

/* The program opens the region by a path to our descriptor, so it inherits none, and no file is
 * left behind. */
static struct region *create_region(void)
{
    struct rlimit limit;
    if (getrlimit(RLIMIT_FSIZE, &limit) == 0 && limit.rlim_cur < sizeof(struct region))
        fail_run("the profile needs a sparse file of %s, which is over `ulimit -f`",
                 format_quantity(QUANTITY_BYTES, sizeof(struct region)).text);
    struct region *region = MAP_FAILED;
    int file = memfd_create("syncscope-profile", MFD_CLOEXEC);
    if (file >= 0 && ftruncate(file, sizeof *region) == 0)
        region = mmap(NULL, sizeof *region, PROT_READ | PROT_WRITE, MAP_SHARED, file, 0);
    if (region == MAP_FAILED)
        fail_run("cannot make shared memory for the profile: %s", strerror(errno));
    region->size = sizeof *region;
    char *path = format_text("/proc/%d/fd/%d", getpid(), file);
    if (setenv(PROFILE_VARIABLE, path, 1) != 0)
        fail_run("cannot set %s: %s", PROFILE_VARIABLE, strerror(errno));
    free(path);
    return region;
}

static bool request_event(struct region *region, const char *name, uint64_t every,
                          sy_error *why_not)
{
    if (every == 0)
        return sy_fail(why_not, "--event-every is 0");
    if (sy_counter_probe(name, why_not) != SY_COUNTER_WORKS)
        return false;
    const sy_named_event *event = sy_find_named_event(name);
    region->counter =
        (struct counter_request){event->config, event->type, (uint32_t)every, event->in_kernel};
    return true;
}

static void add_ending(json_t *summary, struct launch_outcome outcome)
{
    int status = outcome.wait_status;
    json_object_set_new(summary, "wall_ns", json_integer((json_int_t)outcome.wall_ns));
    if (WIFSIGNALED(status))
        json_object_set_new(summary, "signal", json_integer(WTERMSIG(status)));
    else
        json_object_set_new(summary, "exit_status", json_integer(WEXITSTATUS(status)));
}

/* As a whole run: its run record, the profile's, and the end. */
static void write_records(json_t *records, int argc, char **argv, struct store *store, bool print)
{
    sy_error error;
    sy_topology *topology = sy_topology_load(NULL, NULL, 0, &error);
    if (!topology)
        fail_run("%s", error.message);
    json_t *all = must_exist(json_pack("[o]", run_record(topology, 0, argc, argv)));
    json_array_extend(all, records);
    json_array_append_new(all, json_pack("{ss}", "type", "end"));
    for (size_t i = 0; i < json_array_size(all); i++) {
        char *line = record_line(json_array_get(all, i));
        if (store->path)
            store_append(store, line);
        if (print)
            fputs(line, stderr);
        free(line);
    }
    json_decref(all);
    sy_topology_free(topology);
}

/* Standard error has no buffer, and the program's children may be writing there too. */
static void print_table(const json_t *records)
{
    string_stream stream;
    profile_print(records, string_open(&stream));
    char *table = string_close(&stream);
    fputs(table, stderr);
    free(table);
}

int profile_run(struct command_line *line)
{
    struct option_set *options = &line->options;
    struct launch launch;
    launch_open(&launch, "libsyncscope-profile.so", line->program);
    struct region *region = create_region();
    sy_error error;
    struct store store = {0};
    const char *folder = option_get(options, &out_option)->text;
    if (folder && !store_create(&store, folder, &error))
        fail_usage("--out: %s", error.message);
    struct profile_request request = {.top = option_number(options, &top_option),
                                      .counter =
                                          sy_counter_alias(option_number(options, &event_option))};
    if (!request_event(region, request.counter, option_number(options, &every_option), &error))
        request.why_not = error.message;

    struct launch_outcome outcome = launch_child(&launch, (struct launch_manner){0});
    uint64_t end = sy_ticks();
    signal(SIGPIPE, SIG_IGN); /* the reader of standard error may have gone with the program */
    if (!outcome.loaded && region->last_process == 0) {
        warn_user("no profile: '%s' did not load the profiler", line->program[0]);
        if (store.path)
            unlink(store.path);
        return outcome.wait_status == 0 ? EXIT_FAILURE : launch_pass_status(outcome.wait_status);
    }

    struct profile profile;
    profile_gather(&profile, region, end);
    json_t *records = profile_records(&profile, request);
    add_ending(json_array_get(records, 0), outcome);
    bool json = option_get(options, &records_option)->given;
    if (!json)
        print_table(records);
    if (json || store.path)
        write_records(records, line->argc, line->argv, &store, json);
    if (store.path)
        store_close(&store);
    free(store.folder);
    free(store.path);
    json_decref(records);
    profile_free(&profile);
    launch_free(&launch);
    return launch_pass_status(outcome.wait_status);
}
