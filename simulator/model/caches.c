#include "caches.h"

#include <link.h>
#include <stdlib.h>
#include <string.h>

#include "simulator/machine.h"
#include "support/fail.h"
#include "support/units.h"

enum { NOBODY = -1, FIRST_TABLE_BITS = 12, BLOCK_BYTES = MIB };

struct traffic traffic;
bool caches_are_on;

struct slot {
    uintptr_t tag;
    struct line *line;
};

static struct {
    struct slot *table;
    unsigned bits;
    size_t count;
    size_t words; /* of a line's sharers */
    LIST_OF(char *) blocks;
    size_t blocks_used, bytes_left;
    uintptr_t thread_locals, thread_local_bytes;
} lines;

/* Finding lines. */

static struct slot *slot_of(uintptr_t tag)
{
    size_t at = tag * UINT64_C(0x9e3779b97f4a7c15) >> (64 - lines.bits);
    while (lines.table[at].tag != tag && lines.table[at].line)
        at = (at + 1) & (((size_t)1 << lines.bits) - 1);
    return &lines.table[at];
}

static void grow_table(void)
{
    struct slot *old = lines.table;
    size_t size = (size_t)1 << lines.bits++;
    lines.table = zeroed_array(2 * size, sizeof *old);
    for (size_t i = 0; i < size; i++)
        if (old[i].line)
            *slot_of(old[i].tag) = old[i];
    free(old);
}

static struct line *add_line(uintptr_t address)
{
    if (address - lines.thread_locals < lines.thread_local_bytes)
        fail_run(
            "cannot simulate an algorithm with thread-local variables, since simulated threads "
            "share them; keep that state in its context");
    if (4 * ++lines.count > (size_t)1 << lines.bits)
        grow_table();
    size_t bytes = sizeof(struct line) + lines.words * sizeof(uint64_t);
    if (lines.bytes_left < bytes) {
        if (lines.blocks_used++ == lines.blocks.count)
            LIST_ADD(lines.blocks, must_exist(malloc(BLOCK_BYTES)));
        lines.bytes_left = BLOCK_BYTES;
    }
    struct line *line =
        memset(lines.blocks.at[lines.blocks_used - 1] + (lines.bytes_left -= bytes), 0, bytes);
    line->owner = line->writer = NOBODY;
    *slot_of(address / SY_LINE_BYTES) = (struct slot){address / SY_LINE_BYTES, line};
    return line;
}

static struct line *line_at(const void *address)
{
    struct line *line = slot_of((uintptr_t)address / SY_LINE_BYTES)->line;
    return line ? line : add_line((uintptr_t)address);
}

static int find_thread_locals(struct dl_phdr_info *program, size_t size, void *unused)
{
    (void)size;
    (void)unused;
    lines.thread_locals = (uintptr_t)program->dlpi_tls_data;
    for (size_t i = 0; i < program->dlpi_phnum; i++)
        if (program->dlpi_phdr[i].p_type == PT_TLS)
            lines.thread_local_bytes = program->dlpi_phdr[i].p_memsz;
    return 1;
}

void caches_reset(void)
{
    dl_iterate_phdr(find_thread_locals, NULL);
    free(lines.table);
    lines.bits = FIRST_TABLE_BITS;
    lines.table = zeroed_array((size_t)1 << lines.bits, sizeof *lines.table);
    lines.count = lines.blocks_used = lines.bytes_left = 0;
    lines.words = (simulated_machine.cpus + 63) / 64;
    traffic = (struct traffic){0};
    caches_are_on = true;
}

/* Moving them. */

static void add_sharer(struct line *line, size_t core)
{
    line->sharers[core / 64] |= UINT64_C(1) << core % 64;
}

static void make_owner(struct line *line, size_t core)
{
    memset(line->sharers, 0, lines.words * sizeof(uint64_t));
    add_sharer(line, core);
    line->owner = (int16_t)core;
    line->dirty = false;
}

static void rouse_watchers(struct line *line, uint64_t at)
{
    line->version++;
    for (struct watch *watch = line->watchers; watch; watch = watch->next) {
        watch->back = NULL;
        thread_resume(watch->thread, at + random_time(PAUSE_COST * watch->thread->cpu->slowdown));
    }
    line->watchers = NULL;
}

/* A read comes from the nearest copy, and a write waits until the farthest is gone. Returns 0 if no
 * other core has one. */
static float distance_ns(const struct line *line, size_t core, bool writes)
{
    const struct machine *machine = &simulated_machine;
    if (line->owner != NOBODY)
        return (float)machine_latency_ns(machine, core, (size_t)line->owner);
    const uint16_t *others = &machine->nearest_cores[core * machine->cpus];
    size_t count = machine->cores - 1;
    for (size_t i = 0; i < count; i++) {
        size_t other = others[writes ? count - 1 - i : i];
        if (line_is_in(line, other))
            return (float)machine_latency_ns(machine, core, other);
    }
    return 0;
}

/* A line that was streamed lies in no cache, but near its writer. */
static float streamed_distance_ns(const struct line *line, size_t core)
{
    size_t source = (size_t)line->writer;
    if (source == core && simulated_machine.cores > 1)
        source = simulated_machine.nearest_cores[core * simulated_machine.cpus];
    return (float)machine_latency_ns(&simulated_machine, core, source);
}

static bool may_use(const struct line *line, size_t core, bool writes)
{
    return writes ? line->owner == (int16_t)core : line_is_in(line, core);
}

/* A read takes a dirty line whole, since its reader is likely to write next. The holders lose the
 * line at some moment of the transfer, and can use it until then. */
static void begin_transfer(struct line *line, struct thread *thread, uint64_t at)
{
    size_t core = thread->cpu->core;
    bool writes = thread->request.writes;
    line->served = thread;
    if (may_use(line, core, writes)) {
        thread_resume(thread, at + ATOMIC_COST);
        return;
    }
    float ns = distance_ns(line, core, writes);
    if (ns == 0 && !line_is_in(line, core))
        ns = streamed_distance_ns(line, core);
    traffic.transfers++;
    traffic.remote_transfers += ns >= simulated_machine.remote_ns;
    uint64_t time =
        max_u64((uint64_t)(ns * simulated_machine.transfer_share * (float)NS), ATOMIC_COST);
    time += random_time(2 * time / JITTER_PARTS) - time / JITTER_PARTS;
    line->loss = writes || line->dirty   ? LOSES_COPY
                 : line->owner != NOBODY ? LOSES_OWNERSHIP
                                         : LOSES_NOTHING;
    line->lost_at = at + random_time(time);
    line->arrived_at = at + time;
    if (line->loss != LOSES_NOTHING)
        rouse_watchers(line, line->lost_at);
    thread_resume(thread, line->arrived_at);
}

/* The threads of a core share its request, so those that were waiting with it come first. */
static struct thread *take_next_waiting(struct line *line, const struct cpu *served)
{
    struct thread *next = line->first_waiting;
    for (const struct cpu *cpu = served->next_sibling; cpu != served; cpu = cpu->next_sibling) {
        const struct request *request = cpu->running ? &cpu->running->request : NULL;
        if (request && request->line == line && request->asked_at < line->arrived_at &&
            may_use(line, cpu->core, request->writes))
            next = cpu->running;
    }
    struct request *request = &next->request;
    *(request->previous ? &request->previous->request.next : &line->first_waiting) = request->next;
    *(request->next ? &request->next->request.previous : &line->last_waiting) = request->previous;
    return next;
}

static void end_transfer(struct line *line)
{
    size_t core = current->cpu->core;
    if (line->loss == LOSES_COPY || current->request.writes) {
        make_owner(line, core);
    } else if (!line_is_in(line, core)) {
        add_sharer(line, core);
        line->owner = NOBODY;
        line->dirty = false;
    }
    line->loss = LOSES_NOTHING;
    line->served = NULL;
    current->request.line = NULL;
}

static void fetch(struct line *line, bool writes)
{
    current->request = (struct request){line, writes, current->now, NULL, line->last_waiting};
    if (line->served) {
        *(line->last_waiting ? &line->last_waiting->request.next : &line->first_waiting) = current;
        line->last_waiting = current;
    } else {
        begin_transfer(line, current, current->now);
    }
    thread_wait(THREAD_STALLED, NEVER);
    end_transfer(line);
    line->dirty |= writes;
    if (line->first_waiting)
        begin_transfer(line, take_next_waiting(line, current->cpu), current->now);
    current->polling.pauses = 0;
}

/* What nobody has written is in the cache of whoever reads it, as it would be in a long run. */
static bool hits(struct line *line, size_t core, bool writes)
{
    if (line->writer == NOBODY && !line->served) {
        add_sharer(line, core);
        if (writes && distance_ns(line, core, true) == 0)
            make_owner(line, core);
    }
    if (line->loss >= (writes ? LOSES_OWNERSHIP : LOSES_COPY) && current->now >= line->lost_at)
        return false;
    return may_use(line, core, writes);
}

struct line *caches_access(const void *address, bool writes)
{
    traffic.accesses++;
    if (current->now > horizon)
        thread_catch_up();
    size_t core = current->cpu->core;
    struct line *line = line_at(address);
    if (!hits(line, core, writes)) {
        thread_catch_up();
        if (!hits(line, core, writes)) {
            if (line->writer == NOBODY)
                line->writer = (int16_t)core;
            fetch(line, writes);
            return line;
        }
    }
    if (writes) {
        line->dirty = true;
        line->writer = (int16_t)core;
    }
    return line;
}

void caches_note_change(struct line *line)
{
    rouse_watchers(line, current->now);
}

void caches_stream(const void *address)
{
    thread_catch_up();
    struct line *line = line_at(address);
    memset(line->sharers, 0, lines.words * sizeof(uint64_t));
    line->owner = NOBODY;
    line->writer = (int16_t)current->cpu->core;
    line->dirty = false;
    rouse_watchers(line,
                   current->now +
                       (uint64_t)(streamed_distance_ns(line, current->cpu->core) * (float)NS) / 2);
}
