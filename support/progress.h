/* One line on standard error, when that is a terminal: what runs now, and the time left. */
#ifndef SUPPORT_PROGRESS_H
#define SUPPORT_PROGRESS_H

#include <stdint.h>

void progress_set_task(const char *bench, const char *test);
void progress_set_time_left(uint64_t ns); /* UINT64_MAX if it is not known */

/* Redraws, a few times a second at most. */
void progress_show(void);

/* Call it before any other output. */
void progress_clear(void);

#endif
