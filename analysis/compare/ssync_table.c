#include "analysis/compare/machines.h"

#include <string.h>

/* The Niagara's cores share their L2. The Tilera's last level is spread over its mesh, and its hops
 * are those to the line's home tile. */
const ssync_column ssync_columns[SSYNC_COLUMNS] = {
    {"Opteron", "same die", 2.1, "same-l3"},   {"Opteron", "same MCM", 2.1, "same-package"},
    {"Opteron", "one hop", 2.1, "remote-1"},   {"Opteron", "two hops", 2.1, "remote-2"},
    {"Xeon", "same die", 2.13, "same-l3"},     {"Xeon", "one hop", 2.13, "remote-1"},
    {"Xeon", "two hops", 2.13, "remote-2"},    {"Niagara", "same core", 1.2, "smt"},
    {"Niagara", "other core", 1.2, "same-l2"}, {"Tilera", "one hop", 1.2, "same-l3"},
    {"Tilera", "max hops", 1.2, "same-l3"},
};

/* For the Opteron and the Xeon, the paper gives one figure for all four atomic operations. */
#define ATOMIC_MODIFIED 110, 197, 216, 296, 120, 324, 430
#define ATOMIC_SHARED 272, 283, 312, 332, 113, 312, 423

static const struct {
    const char *op, *state;
    int cycles[SSYNC_COLUMNS];
} published[] = {
    {"load", "M", {81, 161, 172, 252, 109, 289, 400, 3, 24, 45, 65}},
    {"load", "O", {83, 163, 175, 254}},
    {"load", "E", {83, 163, 175, 253, 92, 273, 383, 3, 24, 45, 65}},
    {"load", "S", {83, 164, 176, 254, 44, 223, 334, 3, 24, 45, 65}},
    {"load", "I", {136, 237, 247, 327, 355, 492, 601, 176, 176, 118, 162}},
    {"store", "M", {83, 172, 191, 273, 115, 320, 431, 24, 24, 57, 77}},
    {"store", "O", {244, 255, 286, 291}},
    {"store", "E", {83, 171, 191, 271, 115, 315, 425, 24, 24, 57, 77}},
    {"store", "S", {246, 255, 286, 296, 116, 318, 428, 24, 24, 86, 106}},
    {"cas", "M", {ATOMIC_MODIFIED, 71, 66, 77, 98}},
    {"fai", "M", {ATOMIC_MODIFIED, 108, 99, 51, 71}},
    {"tas", "M", {ATOMIC_MODIFIED, 64, 55, 70, 89}},
    {"swap", "M", {ATOMIC_MODIFIED, 95, 90, 63, 84}},
    {"cas", "S", {ATOMIC_SHARED, 76, 66, 124, 142}},
    {"fai", "S", {ATOMIC_SHARED, 99, 99, 82, 102}},
    {"tas", "S", {ATOMIC_SHARED, 67, 55, 121, 141}},
    {"swap", "S", {ATOMIC_SHARED, 93, 90, 95, 115}},
};

int ssync_cycles(const char *op, const char *state, size_t column)
{
    for (size_t i = 0; i < SY_COUNT(published); i++)
        if (strcmp(published[i].op, op) == 0 && strcmp(published[i].state, state) == 0)
            return published[i].cycles[column];
    return 0;
}
