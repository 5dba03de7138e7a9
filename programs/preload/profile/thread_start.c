/* Notes when each thread starts. One that gets past this is counted from its first lock call. */
#include "glibc.h"
#include "recorder.h"

/* Carries the program's function to its thread, without malloc. */
static struct start {
    atomic_bool taken;
    void *(*function)(void *);
    void *argument;
} starts[1024];

static void *start_thread(void *carried)
{
    struct start *start = carried;
    void *(*function)(void *) = start->function;
    void *argument = start->argument;
    start->taken = false;
    thread_note_start();
    return function(argument);
}

EXPORTED int pthread_create(pthread_t *thread, const pthread_attr_t *attributes,
                            void *(*function)(void *), void *argument)
{
    for (struct start *start = starts; start < starts + SY_COUNT(starts); start++) {
        if (start->taken || atomic_exchange(&start->taken, true))
            continue;
        start->function = function;
        start->argument = argument;
        int result = GLIBC(create)(thread, attributes, start_thread, start);
        if (result != 0)
            start->taken = false;
        return result;
    }
    return GLIBC(create)(thread, attributes, function, argument);
}
