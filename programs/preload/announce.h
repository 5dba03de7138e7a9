/* How a preloaded library tells programs/run/launch.c that it was loaded: the launcher makes an
 * empty folder, and the library removes it. That takes no descriptor and no memory, and can destroy
 * nothing. */
#ifndef PROGRAMS_PRELOAD_ANNOUNCE_H
#define PROGRAMS_PRELOAD_ANNOUNCE_H

#include <errno.h>
#include <stdlib.h>
#include <unistd.h>

#define ANNOUNCE_VARIABLE "SYNCSCOPE_ANNOUNCE"

/* Call it from a constructor, once the library knows that it can do its job. */
static inline void announce_loaded(void)
{
    int saved = errno;
    const char *folder = secure_getenv(ANNOUNCE_VARIABLE);
    if (folder)
        rmdir(folder);
    errno = saved;
}

#endif
