/* Names for the addresses of one profiled process, read from its files after it has ended. */
#ifndef PROGRAMS_PROFILE_ADDRESS_NAMES_H
#define PROGRAMS_PROFILE_ADDRESS_NAMES_H

#include <jansson.h>

#include "programs/preload/profile/region.h"

struct names;

struct names *names_open(const struct region *region, uint16_t process);
void names_close(struct names *names);

/* A global's symbol, as "table+0x28"; otherwise NULL. For the caller to free. */
char *names_of_lock(struct names *names, uintptr_t address);

/* Who takes the lock, past any wrappers: `module` and `offset`, and where they are known
 * `function`, `file`, `line` and `via`. */
json_t *names_of_site(struct names *names, uint32_t site);

#endif
