/* Rounds in which every two CPUs meet once, and no two matches of a round share a core. */
#ifndef HARNESS_SAMPLING_TOURNAMENT_H
#define HARNESS_SAMPLING_TOURNAMENT_H

#include "platforms/machine/topology.h"

/* Indices into the list of CPUs; `from` is the lower. */
struct match {
    size_t from, to;
};

struct tournament {
    size_t cores;
    size_t *core_starts; /* each core's first index, and then the number of CPUs */
    size_t width;        /* of the widest core */
    size_t next_turn;
};

/* `cpus` are in topology order. */
struct tournament tournament_open(const sy_topology *topology, const int *cpus, size_t count);
void tournament_close(struct tournament *tournament);

/* Writes up to `room` of the next round's matches, and returns how many; 0 after the last round.
 * A round has at most one match for each core. */
size_t tournament_next(struct tournament *tournament, struct match *matches, size_t room);

size_t tournament_rounds(const sy_topology *topology, const int *cpus, size_t count);

#endif
