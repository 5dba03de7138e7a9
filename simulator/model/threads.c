/* Fortification refuses a jump to another stack. */
#undef _FORTIFY_SOURCE
#include "threads.h"

#include <stdlib.h>
#include <sys/mman.h>
#include <ucontext.h>

#include "pages.h"
#include "simulator/machine.h"
#include "support/fail.h"
#include "support/random.h"
#include "support/units.h"

enum { STACK_BYTES = 256 * KIB, GUARD_BYTES = 64 * KIB };

/* Code may take a time of 0 to mean "never". */
static const uint64_t first_time = SECOND * NS;

struct thread *current;
uint64_t horizon;

static struct {
    struct thread *all[MOST_SIMULATED_THREADS]; /* kept, with their stacks, from sample to sample */
    uint32_t count;
    uint64_t heap[MOST_SIMULATED_THREADS + 2]; /* from 1 */
    uint32_t places[MOST_SIMULATED_THREADS];   /* of each thread in the heap, or 0 */
    size_t heap_size;
    struct cpu *cpus;
    uint64_t time, until, lookahead, random;
    jmp_buf host;
} threads;

/* The heap of the threads that will run. An entry is a time and a thread's index in one number,
 * which leaves room for 18 minutes. */

static uint64_t time_of(uint64_t entry)
{
    return entry / MOST_SIMULATED_THREADS;
}

static void put(uint64_t entry, size_t place)
{
    threads.heap[place] = entry;
    threads.places[entry % MOST_SIMULATED_THREADS] = (uint32_t)place;
}

static void sift_up(uint64_t entry, size_t place)
{
    for (; place > 1 && entry < threads.heap[place / 2]; place /= 2)
        put(threads.heap[place / 2], place);
    put(entry, place);
}

static struct thread *pop_earliest(void)
{
    size_t earliest = threads.heap[1] % MOST_SIMULATED_THREADS;
    uint64_t last = threads.heap[threads.heap_size];
    threads.heap[threads.heap_size--] = NEVER;
    size_t place = 1;
    for (size_t child; (child = 2 * place) <= threads.heap_size; place = child) {
        child += threads.heap[child + 1] < threads.heap[child];
        put(threads.heap[child], place);
    }
    if (threads.heap_size > 0)
        sift_up(last, place);
    threads.places[earliest] = 0;
    return threads.all[earliest];
}

static uint64_t next_due(void)
{
    return threads.heap_size > 0 ? min_u64(time_of(threads.heap[1]), threads.until) : threads.until;
}

void thread_resume(struct thread *thread, uint64_t at)
{
    size_t place = threads.places[thread->id - 1];
    at = max_u64(at, thread->now);
    if (at == NEVER || (place > 0 && time_of(threads.heap[place]) <= at))
        return;
    if (at >= time_of(NEVER))
        fail_run("the simulated sample has run for 18 minutes of virtual time, which is the limit");
    if (place == 0) {
        place = ++threads.heap_size;
        threads.heap[place + 1] = NEVER;
    }
    sift_up(at * MOST_SIMULATED_THREADS + thread->id - 1, place);
    horizon = min_u64(horizon, at + threads.lookahead);
}

/* The CPUs, each of which runs its threads in turn. */

static void give_cpu(struct thread *thread, uint64_t at)
{
    thread->cpu->running = thread;
    thread->cpu->slice_end = at + TIME_SLICE;
    thread->on_cpu_since = at;
    thread->state = THREAD_RUNNING;
    thread_resume(thread, at + SWITCH_COST);
}

static void make_ready(struct thread *thread, uint64_t at)
{
    struct cpu *cpu = thread->cpu;
    if (!cpu->running) {
        give_cpu(thread, at);
        return;
    }
    thread->state = THREAD_READY;
    thread->next_ready = NULL;
    *(cpu->first_ready ? &cpu->last_ready->next_ready : &cpu->first_ready) = thread;
    cpu->last_ready = thread;
    if (cpu->running->state == THREAD_POLLING)
        thread_resume(cpu->running, max_u64(cpu->slice_end, at));
}

static void leave_cpu(void)
{
    struct cpu *cpu = current->cpu;
    current->cpu_time += current->now - current->on_cpu_since;
    struct thread *next = cpu->first_ready;
    cpu->running = NULL;
    if (next) {
        cpu->first_ready = next->next_ready;
        give_cpu(next, current->now);
    }
}

uint64_t thread_cpu_time(const struct thread *thread, uint64_t at)
{
    return thread->cpu_time +
           (thread->cpu->running == thread ? at - min_u64(at, thread->on_cpu_since) : 0);
}

/* Switching. */

static _Noreturn void run_earliest(void)
{
    while (threads.heap_size > 0 && time_of(threads.heap[1]) <= threads.until) {
        threads.time = time_of(threads.heap[1]);
        struct thread *next = pop_earliest();
        if (next->state == THREAD_SLEEPING) {
            make_ready(next, threads.time);
            continue;
        }
        next->now = threads.time;
        next->state = THREAD_RUNNING;
        current = next;
        horizon = next_due() + threads.lookahead;
        _longjmp(next->registers, 1);
    }
    current = NULL;
    _longjmp(threads.host, 1);
}

static void let_others_run(void)
{
    if (!_setjmp(current->registers))
        run_earliest();
}

bool threads_run(uint64_t until)
{
    threads.until = until;
    if (!_setjmp(threads.host))
        run_earliest();
    threads.time = until;
    return threads.heap_size > 0;
}

void thread_wait(enum thread_state state, uint64_t until)
{
    if (state == THREAD_SLEEPING)
        leave_cpu();
    else if (state == THREAD_POLLING && current->cpu->first_ready)
        until = min_u64(until, current->cpu->slice_end);
    current->state = state;
    thread_resume(current, until);
    let_others_run();
}

void thread_yield(void)
{
    if (!current->cpu->first_ready)
        return;
    leave_cpu();
    make_ready(current, current->now);
    let_others_run();
}

void thread_catch_up(void)
{
    if (current->now >= current->cpu->slice_end)
        thread_yield();
    while (current->owed > 0 || current->now > next_due()) {
        current->now += current->owed;
        current->owed = 0;
        thread_wait(THREAD_RUNNING, current->now);
    }
}

void threads_rouse_all(void)
{
    for (uint32_t i = 0; i < threads.count; i++)
        if (threads.all[i]->state == THREAD_POLLING)
            thread_resume(threads.all[i], threads_time());
}

size_t threads_interrupt(uint64_t cost)
{
    size_t count = 0;
    for (uint32_t i = 0; i < threads.count; i++) {
        struct thread *thread = threads.all[i];
        if (thread == current || thread->cpu->running != thread)
            continue;
        count++;
        if (thread->state == THREAD_POLLING && threads.places[i] == 0)
            thread->now = max_u64(thread->now, current->now) + cost;
        else
            thread->owed += cost;
    }
    return count;
}

/* Starting and ending. */

static struct thread *starting;
static jmp_buf starter;

static void thread_main(void)
{
    if (!_setjmp(starting->registers))
        _longjmp(starter, 1);
    current->body(current->argument);
    thread_catch_up();
    leave_cpu();
    current->state = THREAD_ENDED;
    if (current->joiner)
        thread_resume(current->joiner, current->now);
    run_earliest();
}

/* makecontext is the portable way onto a new stack. Later switches are jumps, which need no system
 * call. */
static void enter_stack(struct thread *thread)
{
    static ucontext_t context;
    getcontext(&context);
    context.uc_stack = (stack_t){.ss_sp = thread->stack_bottom,
                                 .ss_size = (size_t)(thread->stack_top - thread->stack_bottom)};
    makecontext(&context, thread_main, 0);
    starting = thread;
    if (!_setjmp(starter))
        setcontext(&context);
}

static struct thread *new_thread(void)
{
    struct thread *thread = zeroed_array(1, sizeof *thread);
    char *stack = simulated_pages(GUARD_BYTES + STACK_BYTES, true);
    mprotect(stack, GUARD_BYTES, PROT_NONE);
    thread->stack_bottom = stack + GUARD_BYTES;
    /* Or the busy ends of all stacks would compete for the same sets of the host's cache. */
    thread->stack_top =
        thread->stack_bottom + STACK_BYTES - (size_t)threads.count * 5 % 128 * SY_PAD_BYTES;
    return thread;
}

struct thread *thread_start(struct cpu *cpu, void (*body)(void *argument), void *argument)
{
    if (threads.count == MOST_SIMULATED_THREADS)
        fail_run("cannot simulate more than %d threads", MOST_SIMULATED_THREADS);
    if (!threads.all[threads.count])
        threads.all[threads.count] = new_thread();
    struct thread *thread = threads.all[threads.count++];
    struct polling kept = thread->polling;
    *thread = (struct thread){threads_time(),
                              cpu,
                              {{kept.watches.at, 0}, kept.room, .stack = kept.stack},
                              thread->stack_bottom,
                              thread->stack_top,
                              .id = threads.count,
                              .body = body,
                              .argument = argument};
    threads.places[thread->id - 1] = 0;
    enter_stack(thread);
    make_ready(thread, thread->now);
    return thread;
}

void thread_join(struct thread *thread)
{
    thread_catch_up();
    thread->joiner = current;
    while (thread->state != THREAD_ENDED)
        thread_wait(THREAD_SLEEPING, NEVER);
}

void threads_reset(uint64_t seed, uint64_t lookahead)
{
    const struct machine *machine = &simulated_machine;
    free(threads.cpus);
    threads.cpus = zeroed_array(machine->cpus, sizeof *threads.cpus);
    for (size_t number = 0; number < machine->cpus; number++) {
        struct cpu *cpu = &threads.cpus[number];
        struct cpu *first = &threads.cpus[machine->groups[SHARED_CORE][number]];
        *cpu = (struct cpu){number, machine->groups[SHARED_CORE][number], 1, .next_sibling = cpu};
        cpu->next_sibling = first->next_sibling;
        first->next_sibling = cpu;
    }
    threads.count = 0;
    threads.heap_size = 0;
    threads.time = first_time;
    threads.lookahead = lookahead;
    threads.random = seed;
}

struct cpu *threads_cpu(size_t number)
{
    return &threads.cpus[number];
}

struct thread *thread_numbered(uint32_t id)
{
    return id >= 1 && id <= threads.count ? threads.all[id - 1] : NULL;
}

uint64_t threads_time(void)
{
    return current ? current->now : threads.time;
}

uint64_t random_time(uint64_t below)
{
    return random_below(&threads.random, (uint32_t)min_u64(below + 1, UINT32_MAX));
}
