/* Stands in for harness/sampling/sampler.c: runs a group's samples in virtual time.
 *
 * Samples are short, so their start and the draining of their queues would weigh on them. Only a
 * window in between is counted. A timed loop polls the stop flag once a turn, which tells how much
 * of each thread's work fell into it. */
#include "platform/back_end.h"

#include "harness/sampling/sampler.h"

#include <math.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "harness/arena.h"
#include "harness/sampling/schedule.h"
#include "harness/sampling/team.h"
#include "harness/sampling/thread_result.h"
#include "harness/sampling/timer.h"
#include "machine.h"
#include "model/caches.h"
#include "platform/accesses.h"
#include "platform/kernel.h"
#include "platforms/machine/placement.h"
#include "support/fail.h"
#include "support/progress.h"
#include "support/random.h"

enum {
    WARM_UP_PARTS = 3,
    /* Without --duration, a window ends once it has seen this many turns of the timed loops, or the
     * fewest once it has cost the host this many accesses. */
    ENOUGH_TURNS = 1000,
    ENOUGH_TURNS_PER_THREAD = 24,
    FEWEST_TURNS_PER_THREAD = 3,
    MOST_ACCESSES = 100000,
    MOST_ACCESSES_PER_THREAD = 1500,
    PATIENCE_S = 120,
};
static const uint64_t first_step = 1000 * NS, longest_step = 100000 * NS;

/* A thread's counts at one end of the window. */
struct mark {
    uint64_t polls, cpu_time;
};

struct member {
    struct worker worker;
    struct simulation *simulation;
    struct thread *thread;
    size_t cpu;
    struct mark marks[2];
    uint64_t operations, start, end;
    SY_PADDED char scratch[WORKER_SCRATCH_BYTES];
    struct histogram histograms[MAX_HISTOGRAMS];
};

struct simulation {
    struct barrier barrier;
    SY_PADDED sy_atomic_u32 stop;
    const struct group *group;
    const struct point *point;
    struct setup setup;
    struct member *members;
    sy_place *places;
    uint64_t lookahead;
    bool has_started, has_ended;
    uint64_t times[2];
    struct traffic traffic[2];
    struct outcome outcome;
};

static char *point_name;

static _Noreturn void fail_point(const char *what, const char *why)
{
    fail_run("%s: %s: %s", point_name, what, why);
}

static void on_alarm(int number)
{
    static const char message[] = "syncscope: gave up: the simulated threads do not stop; they may "
                                  "wait in code that the simulator cannot see\n";
    (void)number;
    (void)!write(STDERR_FILENO, message, sizeof message - 1);
    _exit(EXIT_FAILURE);
}

/* The simulated threads. */

static void take_part(void *argument)
{
    struct member *member = argument;
    struct simulation *simulation = member->simulation;
    const struct point *point = simulation->point;
    struct worker *self = &member->worker;
    if (point->workload->enter)
        point->workload->enter(point->state, self);
    worker_sync(self);
    simulation->has_started = true;
    /* A busy queue lock keeps the order of arrival. That must be by chance, and not the order in
     * which a line would serve threads that all ask at once. */
    double stagger_ns = 2 * simulation->setup.probe_ns * (double)simulation->group->threads;
    sy_pause_for(random_below(&self->random, (uint32_t)fmin(stagger_ns + 1, SECOND)));
    thread_catch_up();
    member->start = current->now;
    member->operations = point->workload->run(point->state, self);
    member->end = current->now;
    if (point->workload->leave)
        point->workload->leave(point->state, self);
}

static void lead(void *argument)
{
    struct simulation *simulation = argument;
    const struct point *point = simulation->point;
    size_t threads = simulation->group->threads;
    simulation->members->thread = current;
    sy_set_wait_policy(SY_WAIT_SPIN);
    if (point->workload->prepare)
        point->workload->prepare(point->state, &simulation->setup);

    thread_catch_up();
    caches_reset();
    for (size_t i = 0; i < threads; i++) {
        struct member *member = &simulation->members[i];
        if (i > 0)
            member->thread = thread_start(threads_cpu(member->cpu), take_part, member);
        member->thread->assigned_place = simulation->places[i];
    }
    take_part(simulation->members);
    for (size_t i = 0; i < threads; i++) {
        if (i > 0)
            thread_join(simulation->members[i].thread);
        simulation->outcome.operations += simulation->members[i].operations;
    }
    caches_are_on = false;
    threads_rouse_all();

    sy_error error;
    if (point->workload->finish &&
        !point->workload->finish(point->state, &simulation->outcome, &error))
        fail_point("check failed", error.message);
    simulation->has_ended = true;
}

/* The timer. */

static uint64_t turns_so_far(const struct simulation *simulation)
{
    uint64_t turns = 0;
    for (size_t i = 0; i < simulation->group->threads; i++)
        turns += simulation->members[i].thread->stop_polls;
    return turns;
}

static void run_until_set(const struct simulation *simulation, const bool *flag, uint64_t step)
{
    alarm(PATIENCE_S);
    while (!*flag && !timer_interrupted())
        if (!threads_run(threads_time() + step) && !simulation->has_ended)
            fail_point("gave up", "its threads are deadlocked");
}

static bool has_seen_enough(const struct simulation *simulation, uint64_t turns, uint64_t accesses)
{
    size_t threads = simulation->group->threads;
    return turns >= max_u64(ENOUGH_TURNS, ENOUGH_TURNS_PER_THREAD * threads) ||
           (turns >= FEWEST_TURNS_PER_THREAD * threads &&
            accesses >= MOST_ACCESSES + MOST_ACCESSES_PER_THREAD * threads);
}

/* For one of that many parts of a sample. */
static void run_for(const struct simulation *simulation, uint64_t sample_ns, uint64_t parts)
{
    const struct group *group = simulation->group;
    uint64_t start = threads_time();
    uint64_t end = start + sample_ns * NS / parts;
    uint64_t earliest_end =
        option_get(group->plan->options, &duration_option)->given
            ? end
            : start + min_u64(group->least_sample_ns, 2 * MILLISECOND) * NS / parts;
    uint64_t turns = turns_so_far(simulation);
    uint64_t accesses = traffic.accesses;
    while (threads_time() < end && !timer_interrupted() &&
           (threads_time() < earliest_end ||
            !has_seen_enough(simulation, parts * (turns_so_far(simulation) - turns),
                             parts * (traffic.accesses - accesses)))) {
        alarm(PATIENCE_S);
        uint64_t step = min_u64(max_u64(first_step, (threads_time() - start) / 8), longest_step);
        threads_run(min_u64(threads_time() + step, end));
    }
}

static void mark_window(struct simulation *simulation, size_t end)
{
    simulation->times[end] = threads_time();
    simulation->traffic[end] = traffic;
    for (struct member *member = simulation->members;
         member < simulation->members + simulation->group->threads; member++)
        member->marks[end] = (struct mark){member->thread->stop_polls,
                                           thread_cpu_time(member->thread, threads_time())};
}

static void keep_time(struct simulation *simulation, uint64_t sample_ns)
{
    const struct group *group = simulation->group;
    run_until_set(simulation, &simulation->has_started, first_step);
    /* The threads come out of their barrier one by one, and all have to start. */
    for (size_t i = 0; i < group->threads && !group->oversubscribed; i++)
        while (simulation->members[i].start == 0 && !timer_interrupted())
            threads_run(threads_time() + first_step);
    run_for(simulation, sample_ns, group->warms_up ? 1 : WARM_UP_PARTS);
    mark_window(simulation, 0);
    run_for(simulation, sample_ns, 1);
    mark_window(simulation, 1);
    simulation->stop.value = 1;
    if (group->oversubscribed) /* or a queue of spinners takes a time slice for each handover */
        sy_set_wait_policy(SY_WAIT_YIELD);
    threads_rouse_all();
    run_until_set(simulation, &simulation->has_ended, 10 * first_step);
    alarm(0);
}

/* The result. */

/* A thread's first poll comes before any work. One that never polls is taken to work evenly. */
static double operations_in_window(const struct simulation *simulation, const struct member *member)
{
    uint64_t polls = member->thread->stop_polls;
    if (polls < 2)
        return (double)member->operations *
               fmin(1, (double)(simulation->times[1] - simulation->times[0]) /
                           (double)max_u64(member->end - member->start, 1));
    uint64_t turns = max_u64(member->marks[1].polls, 1) - max_u64(member->marks[0].polls, 1);
    return (double)member->operations * (double)turns / (double)(polls - 1);
}

static void collect_sample(const struct simulation *simulation, struct sample *sample)
{
    size_t threads = simulation->group->threads;
    struct thread_result *results =
        must_exist(aligned_alloc(SY_PAD_BYTES, threads * sizeof *results));
    uint64_t operations = 0;
    for (size_t i = 0; i < threads; i++) {
        const struct member *member = &simulation->members[i];
        uint64_t counted = (uint64_t)llround(operations_in_window(simulation, member));
        operations += counted;
        results[i] = (struct thread_result){
            .start_ns = simulation->times[0] / NS,
            .end_ns = simulation->times[1] / NS,
            .cpu_ns = (member->marks[1].cpu_time -
                       min_u64(member->marks[0].cpu_time, member->marks[1].cpu_time)) /
                      NS,
            .operations = counted,
            .latency_ns = member->worker.latency_ns,
            .histograms = member->histograms};
    }
    thread_results_add_up(
        (struct thread_results){results, threads, .servers = simulation->point->servers},
        simulation->point->workload, sample);
    free(results);
    memcpy(sample->metrics, simulation->outcome.metrics, sizeof sample->metrics);
    sample->transfers =
        (double)(simulation->traffic[1].transfers - simulation->traffic[0].transfers) /
        (double)max_u64(operations, 1);
    sample->remote_transfers = (double)(simulation->traffic[1].remote_transfers -
                                        simulation->traffic[0].remote_transfers) /
                               (double)max_u64(operations, 1);
}

/* Setting up. */

static void share_cores(const struct simulation *simulation)
{
    bool *has_thread = zeroed_array(simulated_machine.cpus, sizeof *has_thread);
    for (size_t i = 0; i < simulation->group->threads; i++)
        has_thread[simulation->members[i].cpu] = true;
    for (size_t i = 0; i < simulation->group->threads; i++) {
        struct cpu *own = threads_cpu(simulation->members[i].cpu);
        for (const struct cpu *sibling = own->next_sibling; sibling != own;
             sibling = sibling->next_sibling)
            own->slowdown = has_thread[sibling->number] ? 2 : own->slowdown;
    }
    free(has_thread);
}

static void take_sample(struct simulation *simulation, size_t round, uint64_t sample_ns,
                        struct sample *sample)
{
    const struct group *group = simulation->group;
    uint64_t seed = simulation->setup.seed + (round << 32);
    threads_reset(seed, simulation->lookahead);
    kernel_reset(simulation->setup.shape);
    arena_reset(round);
    share_cores(simulation);
    simulation->barrier = (struct barrier){
        .threads = (uint32_t)group->threads, .sleeps = group->oversubscribed, .pinned = true};
    simulation->stop.value = 0;
    simulation->has_started = simulation->has_ended = false;
    simulation->outcome = (struct outcome){0};
    for (size_t i = 0; i < group->threads; i++) {
        struct member *member = &simulation->members[i];
        uint64_t random = seed + i + 1;
        *member = (struct member){{i, &simulation->stop, .barrier = &simulation->barrier,
                                   .random = random_next(&random), .scratch = member->scratch,
                                   .clock = sy_clock_here(), .histograms = member->histograms},
                                  simulation,
                                  .cpu = member->cpu};
    }
    thread_start(threads_cpu(simulation->members->cpu), lead, simulation);
    keep_time(simulation, sample_ns);
    caches_are_on = false;
    if (!timer_interrupted())
        collect_sample(simulation, sample);
}

/* Threads that are not pinned get the CPUs that a good scheduler would give them. */
static void place_threads(struct simulation *simulation)
{
    const struct group *group = simulation->group;
    const struct machine *machine = &simulated_machine;
    int *cpus = memcpy(zeroed_array(group->threads, sizeof *cpus), group->cpus,
                       group->threads * sizeof *cpus);
    if (cpus[0] == SY_UNPINNED)
        sy_place_threads(group->plan->topology, SY_PLACE_CORES, group->threads, cpus);
    simulation->setup.shape = sy_cluster_threads(group->plan->topology, SY_CLUSTER_LEVEL, cpus,
                                                 group->threads, simulation->places);
    double nearest_ns = INFINITY;
    for (size_t i = 0; i < group->threads; i++) {
        size_t cpu = simulation->members[i].cpu = machine_cpu(machine, cpus[i]);
        size_t first = simulation->members->cpu;
        double ns = machine_latency_ns(machine, first, cpu);
        simulation->setup.probe_ns = fmax(simulation->setup.probe_ns, ns);
        if (machine->groups[SHARED_CORE][first] != machine->groups[SHARED_CORE][cpu])
            nearest_ns = fmin(nearest_ns, ns);
    }
    simulation->lookahead = isfinite(nearest_ns) ? (uint64_t)(nearest_ns * NS / 4) : ATOMIC_COST;
    free(cpus);
}

bool sample_group(const struct group *group, const struct counter_list *counters, uint64_t seed,
                  uint64_t deadline_ns, struct sample_set *set)
{
    (void)deadline_ns; /* results must not depend on the host's speed */
    if (group->threads > MOST_SIMULATED_THREADS / 2)
        fail_usage("--threads: the simulator's limit is %d", MOST_SIMULATED_THREADS / 2);
    struct schedule schedule = schedule_of(group);
    struct simulation simulation = {
        .group = group,
        .setup = {group->threads, .home = group->home, .seed = seed, .group = group},
        .members = must_exist(aligned_alloc(SY_PAD_BYTES, group->threads * sizeof(struct member))),
        .places = zeroed_array(group->threads, sizeof(sy_place))};
    counted_flag = &simulation.stop;
    signal(SIGALRM, on_alarm);
    progress_set_time_left(UINT64_MAX);
    place_threads(&simulation);
    sample_set_open(set, group, counters, schedule);
    arena_open(group->home);
    const struct point *end = group->points + group->point_count;
    for (const struct point *point = group->points; point < end; point++)
        if (point->workload->open)
            point->workload->open(point->state, &simulation.setup);
    for (size_t index = 0; index < group->point_count; index++) {
        simulation.point = &group->points[index];
        char *params = json_dumps(simulation.point->params, JSON_COMPACT);
        point_name = format_text("%s %s %s", group->plan->test->bench, group->plan->test->name,
                                 params ? params : "");
        for (size_t round = 0; round < schedule.rounds && !timer_interrupted(); round++)
            take_sample(&simulation, group->first_round + round, schedule.sample_ns,
                        &set->samples[index * set->stride + round]);
        progress_show();
        free(params);
        free(point_name);
    }
    for (const struct point *point = group->points; point < end; point++)
        if (point->workload->close)
            point->workload->close(point->state);
    arena_close();
    counted_flag = NULL;
    free(simulation.places);
    free(simulation.members);
    set->rounds = schedule.rounds;
    if (timer_interrupted())
        sample_set_free(set);
    return !timer_interrupted();
}
