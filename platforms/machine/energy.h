/* The energy that the CPU packages use, from the kernel's powercap counters. */
#ifndef PLATFORMS_MACHINE_ENERGY_H
#define PLATFORMS_MACHINE_ENERGY_H

#include "support/error.h"

typedef struct sy_energy_meter sy_energy_meter;

/* NULL, with the reason, unless every package's counter can be read. `root` is "" except in tests.
 */
sy_energy_meter *sy_energy_open(const char *root, sy_error *why_not);
void sy_energy_close(sy_energy_meter *meter);

/* The microjoules used since the last call, or since opening. A counter wraps every few minutes;
 * it may do so once between two calls. */
bool sy_energy_read(sy_energy_meter *meter, uint64_t *microjoules, sy_error *error);

#endif
