/* The thread counts at which a curve is likely to bend. */
#include <hwloc.h>
#include <stdlib.h>
#include <string.h>

#include "placement.h"
#include "support/allocate.h"

/* A count that only fills a gap must be this many times off both of its neighbours. */
static const double least_ratio_for_boundary = 1.3;
static const double least_ratio_for_power = 1.4;

/* The most telling first. */
typedef enum { PACKAGE, NODE, L3, L2, CORE, LEVELS } level;

typedef struct {
    const sy_topology *topology;
    int *order;
    size_t *counts; /* ascending */
    size_t used;
    size_t capacity;
} selection;

/* Which package, node and so on a thread is in. */
static int domain(const selection *chosen, level at, size_t thread)
{
    const sy_cpu *cpu = sy_topology_cpu(chosen->topology, chosen->order[thread]);
    const int domains[LEVELS] = {cpu->package, cpu->node, cpu->l3, cpu->l2, cpu->core};
    return domains[at];
}

static size_t position_for(const selection *chosen, size_t count)
{
    size_t at = 0;
    while (at < chosen->used && chosen->counts[at] < count)
        at++;
    return at;
}

static void choose(selection *chosen, size_t count)
{
    size_t at = position_for(chosen, count);
    if (chosen->used == chosen->capacity || count > chosen->topology->cpu_count ||
        (at < chosen->used && chosen->counts[at] == count))
        return;
    memmove(chosen->counts + at + 1, chosen->counts + at, (chosen->used++ - at) * sizeof count);
    chosen->counts[at] = count;
}

static size_t threads_in_first_domain(const selection *chosen, level at)
{
    size_t count = 1;
    while (count < chosen->topology->cpu_count &&
           domain(chosen, at, count) == domain(chosen, at, 0))
        count++;
    return count;
}

static size_t threads_before_any_share(const selection *chosen, level at)
{
    hwloc_bitmap_t taken = must_exist(hwloc_bitmap_alloc());
    size_t count = 0;
    for (; count < chosen->topology->cpu_count; count++) {
        unsigned bit = (unsigned)(domain(chosen, at, count) + 1); /* a missing cache is -1 */
        if (hwloc_bitmap_isset(taken, bit))
            break;
        hwloc_bitmap_set(taken, bit);
    }
    hwloc_bitmap_free(taken);
    return count;
}

/* The last count before each further kind of core joins. */
static void choose_kind_boundaries(selection *chosen)
{
    bool *joined = zeroed_array(chosen->topology->kind_count, sizeof(bool));
    for (size_t count = 0; count < chosen->topology->cpu_count; count++) {
        int kind = sy_topology_cpu(chosen->topology, chosen->order[count])->kind;
        if (count > 0 && !joined[kind])
            choose(chosen, count);
        joined[kind] = true;
    }
    free(joined);
}

/* How many times a count is off the nearer of its chosen neighbours. It lies between two. */
static double clearance(const selection *chosen, size_t count)
{
    size_t at = position_for(chosen, count);
    double up = (double)chosen->counts[at] / (double)count;
    double down = (double)count / (double)chosen->counts[at - 1];
    return up < down ? up : down;
}

/* The later boundary or the power of two that best splits a gap, or 0 if none is worth it. */
static size_t best_filler(const selection *chosen, bool fills_in_order)
{
    size_t node_size = threads_in_first_domain(chosen, NODE);
    bool by_node = node_size > threads_in_first_domain(chosen, PACKAGE);
    level outer = by_node && node_size < chosen->topology->cpu_count ? NODE : PACKAGE;
    size_t best = 0;
    double widest = 0;
    for (size_t count = 2; count < chosen->topology->cpu_count; count++) {
        bool boundary =
            fills_in_order && domain(chosen, outer, count) != domain(chosen, outer, count - 1);
        if (!boundary && (count & (count - 1)) != 0)
            continue;
        double ratio = clearance(chosen, count);
        if (ratio > widest &&
            ratio >= (boundary ? least_ratio_for_boundary : least_ratio_for_power)) {
            widest = ratio;
            best = count;
        }
    }
    return best;
}

size_t sy_telling_thread_counts(const sy_topology *topology, sy_placement placement, size_t *counts,
                                size_t capacity)
{
    /* Left alone, the scheduler spreads threads much as scatter does. */
    if (placement == SY_PLACE_NONE)
        placement = SY_PLACE_SCATTER;
    selection chosen = {topology, zeroed_array(topology->cpu_count, sizeof(int)), counts, 0,
                        capacity};
    sy_place_threads(topology, placement, topology->cpu_count, chosen.order);

    choose(&chosen, 1);
    choose(&chosen, topology->cpu_count);
    choose(&chosen, 2);
    choose(&chosen, threads_before_any_share(&chosen, CORE));
    choose_kind_boundaries(&chosen);
    for (level at = PACKAGE; at < LEVELS; at++) {
        choose(&chosen, threads_in_first_domain(&chosen, at));
        choose(&chosen, threads_before_any_share(&chosen, at));
    }
    size_t filler;
    while (chosen.used < capacity && (filler = best_filler(&chosen, placement != SY_PLACE_SCATTER)))
        choose(&chosen, filler);
    free(chosen.order);
    return chosen.used;
}
