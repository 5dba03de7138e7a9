/* Each part's way to forget, in the child of a fork, the threads that did not come along. */
#ifndef PRELOAD_FORK_H
#define PRELOAD_FORK_H

void condition_after_fork(void);
void rwlock_after_fork(void);

#endif
