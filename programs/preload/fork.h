/* Each part's way to forget, in the child of a fork, the threads that did not come along. */
#ifndef PROGRAMS_PRELOAD_FORK_H
#define PROGRAMS_PRELOAD_FORK_H

void condition_after_fork(void);
void rwlock_after_fork(void);

#endif
