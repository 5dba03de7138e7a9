/* Cores meet by the circle method. A meeting takes a turn for each choice of one CPU from either
 * core, and each core's own siblings meet before all that. */
#include "tournament.h"

#include <stdlib.h>

#include "support/fail.h"
#include "support/units.h"

struct tournament tournament_open(const sy_topology *topology, const int *cpus, size_t count)
{
    struct tournament opened = {.core_starts = zeroed_array(count + 1, sizeof(size_t))};
    for (size_t i = 0; i < count; i++) {
        if (i == 0 || sy_topology_cpu(topology, cpus[i])->core !=
                          sy_topology_cpu(topology, cpus[i - 1])->core)
            opened.core_starts[opened.cores++] = i;
        opened.width = max_u64(opened.width, i + 1 - opened.core_starts[opened.cores - 1]);
    }
    opened.core_starts[opened.cores] = count;
    return opened;
}

void tournament_close(struct tournament *tournament)
{
    free(tournament->core_starts);
}

/* With an even number of cores, the last stands outside the circle. */
static size_t circle_size(const struct tournament *tournament)
{
    return (tournament->cores - 1) | 1;
}

/* In meeting 0 each core has itself. The result is past the last core for one that sits out. */
static size_t opponent_of(const struct tournament *tournament, size_t core, size_t meeting)
{
    size_t circle = circle_size(tournament);
    if (meeting == 0)
        return core;
    if (core == circle)
        return meeting - 1;
    size_t mirrored = (2 * (meeting - 1) + circle - core) % circle;
    return mirrored == core ? circle : mirrored;
}

/* Where cores differ in width, a turn may have no match. */
static size_t matches_of_turn(const struct tournament *tournament, size_t turn,
                              struct match *matches, size_t room)
{
    const size_t *starts = tournament->core_starts;
    size_t width = tournament->width;
    size_t count = 0;
    for (size_t core = 0; core < tournament->cores && count < room; core++) {
        size_t other = opponent_of(tournament, core, turn / width / width);
        if (other >= tournament->cores)
            continue;
        struct match match = {starts[core] + turn / width % width, starts[other] + turn % width};
        if (match.from < match.to && match.from < starts[core + 1] && match.to < starts[other + 1])
            matches[count++] = match;
    }
    return count;
}

size_t tournament_next(struct tournament *tournament, struct match *matches, size_t room)
{
    size_t turns = (1 + circle_size(tournament)) * tournament->width * tournament->width;
    size_t count = 0;
    while (count == 0 && tournament->next_turn < turns)
        count = matches_of_turn(tournament, tournament->next_turn++, matches, room);
    return count;
}

size_t tournament_rounds(const sy_topology *topology, const int *cpus, size_t count)
{
    struct tournament tournament = tournament_open(topology, cpus, count);
    struct match first;
    size_t rounds = 0;
    while (tournament_next(&tournament, &first, 1) > 0)
        rounds++;
    tournament_close(&tournament);
    return rounds;
}
