#include "item_values.h"

#include <stdlib.h>
#include <string.h>

#include "harness/options/command_line.h"
#include "harness/plan.h"
#include "lock_list.h"
#include "locks/bench/registry.h"
#include "support/fail.h"

enum { FEW_CPUS = 16, THREADS_FOR_512_LOCKS = 128 };

static char *appended(char *list, const char *item)
{
    char *longer = format_text("%s,%s", list, item);
    free(list);
    return longer;
}

/* A survey must end, so it leaves out the peers' HCLH, which has the published faults. */
static char *contenders(const char *first, unsigned needed_traits)
{
    char *list = format_text("%s", first);
    const struct lock_entry *lock;
    for (size_t i = 0; (lock = lock_at(i)); i++) {
        unsigned traits = lock->driver->traits;
        bool is_safe = lock->origin == LOCK_OWN ||
                       (lock->origin == LOCK_PEER && !(traits & SY_LOCK_HIERARCHICAL));
        if (is_safe && (traits & needed_traits) == needed_traits && !list_has(first, lock->name))
            list = appended(list, lock->name);
    }
    return list;
}

static size_t threads_with_server(const sy_topology *topology, sy_placement placement)
{
    int *order = zeroed_array(topology->cpu_count, sizeof *order);
    size_t usable = sy_order_around_servers(topology, placement, 1, order);
    free(order);
    return usable > 1 ? usable : topology->cpu_count;
}

static char *fewer_threads(const sy_topology *topology, sy_placement placement)
{
    size_t counts[DEFAULT_THREAD_COUNTS];
    size_t count = sy_telling_thread_counts(topology, placement, counts, SY_COUNT(counts));
    size_t most = threads_with_server(topology, placement);
    char *list = format_text("%zu", min_u64(2, most));
    for (size_t i = 0; i < count; i++)
        if (counts[i] > 2 && counts[i] < most)
            list = appended(list, format_quantity(QUANTITY_COUNT, counts[i]).text);
    return list;
}

char *value_of(const char *text, const sy_topology *topology, sy_placement placement)
{
    size_t cpus = topology->cpu_count;
    if (text[0] != '@')
        return format_text("%s", text);
    if (strcmp(text, "@locks") == 0)
        return join_choices(own_lock_name);
    if (strcmp(text, "@contenders") == 0)
        return contenders("", 0);
    if (strcmp(text, "@sleepers") == 0)
        return contenders("ttas,mcs" EXTRA_LOCK_NAMES, SY_LOCK_SLEEPS);
    if (strcmp(text, "@all") == 0)
        return format_text("%zu", cpus);
    if (strcmp(text, "@more") == 0)
        return format_text("%zu", cpus * (cpus <= FEW_CPUS ? 4 : 2));
    if (strcmp(text, "@served") == 0)
        return format_text("%zu", threads_with_server(topology, placement));
    if (strcmp(text, "@fewer") == 0)
        return fewer_threads(topology, placement);
    return format_text("%zuns",
                       strtoul(text + 1, NULL, 10) * max_u64(1, cpus / THREADS_FOR_512_LOCKS));
}
