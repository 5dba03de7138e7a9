#include "fence.h"

#include <errno.h>
#include <linux/membarrier.h>
#include <stdlib.h>
#include <string.h>
#include <sys/syscall.h>
#include <unistd.h>

static bool membarrier(int command)
{
    int saved = errno;
    bool done = syscall(SYS_membarrier, command, 0, 0) == 0;
    errno = saved;
    return done;
}

/* Nothing is registered before the first call, which takes milliseconds: a sandbox may kill a
 * process for asking. */
bool sy_fence_heavy(void)
{
    const char *setting = getenv("SYNCSCOPE_MEMBARRIER");
    if (setting && strcmp(setting, "off") == 0)
        return false;
    return membarrier(MEMBARRIER_CMD_PRIVATE_EXPEDITED) ||
           (membarrier(MEMBARRIER_CMD_REGISTER_PRIVATE_EXPEDITED) &&
            membarrier(MEMBARRIER_CMD_PRIVATE_EXPEDITED));
}
