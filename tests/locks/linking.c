/* For linking_test.sh: the plugin releases a lock on which the program's thread sleeps. */
#include <dlfcn.h>
#include <time.h>

#include <syncscope/locks/adaptive.h>

#ifdef PLUGIN
void release(sy_adaptive_lock *lock);

void release(sy_adaptive_lock *lock)
{
    sy_adaptive_release(lock, NULL);
}
#else
static sy_adaptive_lock lock;

static void *take(void *unused)
{
    sy_adaptive_acquire(&lock, NULL);
    sy_adaptive_release(&lock, NULL);
    return unused;
}

int main(int argc, char **argv)
{
    void *plugin = argc > 1 ? dlopen(argv[1], RTLD_NOW | RTLD_DEEPBIND) : NULL;
    void (*release)(sy_adaptive_lock *) = NULL;
    if (plugin)
        *(void **)&release = dlsym(plugin, "release");
    pthread_t waiter;
    sy_adaptive_acquire(&lock, NULL);
    if (!release || pthread_create(&waiter, NULL, take, NULL) != 0)
        return 1;
    nanosleep(&(struct timespec){.tv_nsec = 50000000}, NULL);
    release(&lock);
    return dlclose(plugin) != 0 || pthread_join(waiter, NULL) != 0;
}
#endif
