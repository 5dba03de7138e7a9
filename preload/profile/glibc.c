#include "glibc.h"

#include <dlfcn.h>
#include <string.h>

_Atomic(any_function) glibc_functions[WRAPPED_COUNT];

any_function glibc_look_up(enum wrapped which)
{
#define AS_NAME(name) "pthread_" #name,
    static const char *const names[] = {EACH_WRAPPED(AS_NAME)};
    void *address = NULL;
    /* Where these have two versions, dlsym before glibc 2.36 gives the obsolete one. */
    if (which == WRAPPED_cond_wait || which == WRAPPED_cond_timedwait)
        address = dlvsym(RTLD_NEXT, names[which], "GLIBC_2.3.2");
    if (!address)
        address = dlsym(RTLD_NEXT, names[which]);
    any_function function;
    memcpy(&function, &address, sizeof function);
    glibc_functions[which] = function;
    return function;
}

/* A later look-up would take the loader's lock while the program holds its own. */
__attribute__((constructor)) static void look_up_all(void)
{
    for (int which = 0; which < WRAPPED_COUNT; which++)
        glibc_function((enum wrapped)which);
}
