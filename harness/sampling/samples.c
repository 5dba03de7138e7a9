#include "samples.h"

#include <stdlib.h>

void sample_set_open(struct sample_set *set, const struct group *group,
                     const struct counter_list *counters, struct schedule schedule)
{
    size_t count = group->point_count * schedule.rounds;
    size_t tallies = tallies_of(group, counters);
    *set = (struct sample_set){.samples = zeroed_array(count, sizeof(struct sample)),
                               .stride = schedule.rounds,
                               .capacity = count,
                               .sample_ns = schedule.sample_ns,
                               .tallies = zeroed_array(count, tallies * sizeof(uint64_t))};
    for (size_t i = 0; i < count; i++)
        set->samples[i].tallies = set->tallies + i * tallies;
}

void sample_set_free(struct sample_set *set)
{
    for (size_t i = 0; i < set->capacity; i++)
        free(set->samples[i].histograms);
    free(set->samples);
    free(set->tallies);
}

struct sample_list *sample_set_lists(const struct sample_set *set, size_t points)
{
    struct sample_list *lists = zeroed_array(points, sizeof *lists);
    for (size_t i = 0; i < points; i++)
        lists[i] = (struct sample_list){&set->samples[i * set->stride], set->rounds};
    return lists;
}
