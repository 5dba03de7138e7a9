/* Where a thread is, as hierarchical algorithms see it. A wrong place costs speed, never
 * correctness, so threads may migrate. This needs libc alone. */
#ifndef SY_CLUSTER_H
#define SY_CLUSTER_H

#include "compiler.h"

SY_BEGIN_C

typedef struct {
    unsigned clusters; /* NUMA nodes or L3 caches: see SY_CLUSTER_LEVEL */
    unsigned caches;   /* L3 caches in the widest cluster */
} sy_shape;

/* Both are numbered from 0 without holes. */
typedef struct {
    unsigned cluster;
    unsigned cache; /* within the cluster */
} sy_place;

/* The machine as the kernel reports it; one cluster if it reports nothing. */
sy_shape sy_machine_shape(void);

/* At least the number of its CPUs, if the kernel reports them. */
unsigned sy_machine_cpus(void);

/* The place assigned to the calling thread, or else that of the CPU it is running on. */
sy_place sy_current_place(void);

void sy_assign_place(sy_place place);

/* Undoes sy_assign_place. */
void sy_forget_place(void);

SY_END_C

#endif
