/* Misuses locks, by the letters of its argument, for tests/locks/sync_tools_test.sh. A small letter
 * locks and a capital unlocks; the letters after a + run in another thread. */
#include <pthread.h>
#include <syncscope/sync.h>

static sy_adaptive_lock adaptive;
static sy_mutex mutex;
static sy_rwlock rwlock;
static sy_cond cond;
static sy_once once;

static void call_once(void *again)
{
    sy_once_call(&once, call_once, again);
}

static void *play(void *script) SY_ANALYSIS(no_thread_safety_analysis)
{
    for (char *letter = script; *letter; letter++) {
        pthread_t thread;
        switch (*letter) {
            /* clang-format off */
        case 'a': sy_adaptive_acquire(&adaptive, NULL); break;
        case 'A': sy_adaptive_release(&adaptive, NULL); break;
        case 'm': sy_mutex_enter(&mutex); break;
        case 'M': sy_mutex_exit(&mutex); break;
        case 'r': sy_rwlock_enter_read(&rwlock); break;
        case 'R': sy_rwlock_exit_read(&rwlock); break;
        case 'w': sy_rwlock_enter_write(&rwlock); break;
        case 'W': sy_rwlock_exit_write(&rwlock); break;
        case 'c': sy_cond_wait_before(&cond, &mutex, 0); break;
        case 'o': call_once(NULL); break;
            /* clang-format on */
        default:
            if (pthread_create(&thread, NULL, play, letter + 1) == 0)
                pthread_join(thread, NULL);
            return NULL;
        }
    }
    return NULL;
}

int main(int argc, char **argv)
{
    if (argc == 2)
        play(argv[1]);
    return argc != 2;
}
