#include "placement.h"

#include <stdlib.h>

#include "platforms/cluster_internals.h"
#include "support/allocate.h"
#include "topology_internals.h"

const char *sy_placement_name(size_t placement)
{
    static const char *const names[] = {"compact", "scatter", "cores", "none"};
    return placement < SY_COUNT(names) ? names[placement] : NULL;
}

/* A CPU in a queue that is sorted by these fields, in this order. */
typedef struct {
    size_t sibling; /* 0 for the first CPU of a core */
    int speed;      /* of its kind of core; the greatest goes first */
    size_t turn;    /* among the equal siblings under one object */
    size_t index;   /* in topology order */
} seat;

static int compare_seats(const void *left, const void *right)
{
    const seat *a = left, *b = right;
    if (a->sibling != b->sibling)
        return a->sibling < b->sibling ? -1 : 1;
    if (a->speed != b->speed)
        return a->speed > b->speed ? -1 : 1;
    if (a->turn != b->turn)
        return a->turn < b->turn ? -1 : 1;
    return (a->index > b->index) - (a->index < b->index);
}

/* Merges the queues of an object's children, taking one CPU from each in turn. It walks hwloc's
 * tree to see dies, core clusters and groups of nodes as well. The object's CPUs start at
 * seats[first], and the result is where they end. */
static size_t interleave(const sy_topology *topology, hwloc_obj_t object, seat *seats, size_t first)
{
    if (object->type == HWLOC_OBJ_PU)
        return first +
               (first < topology->cpu_count && topology->cpus[first].os == (int)object->os_index);
    size_t end = first;
    for (hwloc_obj_t child = object->first_child; child; child = child->next_sibling)
        end = interleave(topology, child, seats, end);
    qsort(seats + first, end - first, sizeof *seats, compare_seats);
    for (size_t i = first + 1; i < end; i++)
        seats[i].turn = seats[i].sibling == seats[i - 1].sibling ? seats[i - 1].turn + 1 : 0;
    return end;
}

static seat *make_queue(const sy_topology *topology, sy_placement placement)
{
    seat *seats = zeroed_array(topology->cpu_count, sizeof(seat));
    for (size_t i = 1; i < topology->cpu_count; i++) {
        seats[i].index = i;
        if (placement != SY_PLACE_COMPACT && topology->cpus[i].core == topology->cpus[i - 1].core)
            seats[i].sibling = seats[i - 1].sibling + 1;
    }
    if (placement == SY_PLACE_SCATTER)
        interleave(topology, hwloc_get_root_obj(topology->internals->hwloc), seats, 0);
    for (size_t i = 0; topology->kind_count > 1 && i < topology->cpu_count; i++)
        seats[i].speed = topology->internals->kinds[topology->cpus[seats[i].index].os].speed;
    qsort(seats, topology->cpu_count, sizeof *seats, compare_seats);
    return seats;
}

void sy_place_threads(const sy_topology *topology, sy_placement placement, size_t threads,
                      int *cpus)
{
    seat *seats = make_queue(topology, placement);
    for (size_t i = 0; i < threads; i++)
        cpus[i] = placement == SY_PLACE_NONE
                      ? SY_UNPINNED
                      : topology->cpus[seats[i % topology->cpu_count].index].os;
    free(seats);
}

static bool has_several_nodes(const sy_topology *topology)
{
    for (size_t i = 1; i < topology->cpu_count; i++)
        if (topology->cpus[i].node != topology->cpus[0].node)
            return true;
    return false;
}

sy_shape sy_cluster_threads(const sy_topology *topology, const char *level, const int *cpus,
                            size_t threads, sy_place *places)
{
    sy_site *sites = zeroed_array(threads, sizeof(sy_site));
    for (size_t i = 0; i < threads; i++) {
        const sy_cpu *cpu = sy_topology_cpu(topology, cpus[i]);
        if (!cpu)
            cpu = topology->cpus;
        sites[i].node = cpu->node;
        /* Where there is no L3, the package stands in, under a number that no L3 has. */
        sites[i].cache = cpu->l3 >= 0 ? cpu->l3 : -1 - cpu->package;
    }
    bool by_node = sy_clusters_are_nodes(level, has_several_nodes(topology));
    sy_shape shape = sy_number_sites(sites, threads, by_node, places);
    free(sites);
    return shape;
}

size_t sy_order_around_servers(const sy_topology *topology, sy_placement placement, size_t servers,
                               int *cpus)
{
    sy_place_threads(topology, placement, topology->cpu_count, cpus);
    if (placement == SY_PLACE_NONE)
        return topology->cpu_count;
    size_t kept = 0;
    for (size_t i = 0; i < topology->cpu_count; i++) {
        bool beside_server = false;
        for (size_t server = 0; server < servers && server < kept; server++)
            beside_server |= sy_topology_cpu(topology, cpus[server])->core ==
                             sy_topology_cpu(topology, cpus[i])->core;
        if (!beside_server)
            cpus[kept++] = cpus[i];
    }
    return kept;
}

void sy_order_beside_servers(const sy_topology *topology, sy_placement placement, size_t servers,
                             int *cpus)
{
    size_t usable = sy_order_around_servers(topology, placement, servers, cpus);
    if (usable == topology->cpu_count)
        return;
    servers = servers < usable ? servers : usable;
    int *all = zeroed_array(topology->cpu_count, sizeof(int));
    sy_place_threads(topology, placement, topology->cpu_count, all);
    for (size_t i = 0, passed = 0; i < topology->cpu_count; i++) {
        if (passed < servers && all[i] == cpus[passed])
            passed++;
        else
            cpus[servers + i - passed] = all[i];
    }
    free(all);
}
