/* The 48-core AMD Opteron (Magny-Cours: four packages of two six-core dies) of these papers.
 * TAKEN FROM THE PAPERS, NOT MEASURED BY US. On such a machine, prefer `syncscope tune`.
 *
 *   [SSYNC]      David, Guerraoui and Trigonakis, Everything You Always Wanted to Know About
 *                Synchronization but Were Afraid to Ask, 2013: an Opteron 6172 at 2.1 GHz.
 *   [Delegation] Petrovic, Ropars and Schiper, On the Performance of Delegation over Cache-Coherent
 *                Shared Memory, 2015: an Opteron 6176 at 2.3 GHz.
 *
 * What they give no ground for keeps its default. */
#ifndef SY_TUNING_OPTERON_H
#define SY_TUNING_OPTERON_H

#define SY_TUNING_NAME "opteron"

/* [SSYNC] 3.1: each die is a memory node. */
#define SY_CLUSTER_LEVEL "node"

/* About one handover. [SSYNC] table 2: loading a modified line from one hop away takes 172
 * cycles. */
#define SY_TICKET_BACKOFF_NS 82

/* [SSYNC] 5.3: a store to a shared line is broadcast, and with prefetchw the ticket lock is up to 2
 * times as fast, and message passing up to 2.5 times. */
#define SY_USE_PREFETCHW 1

/* [Delegation] 4.1: the slots are consecutive lines, to make the most of the prefetcher. */
#define SY_SLOT_STRIDE 64

/* [Delegation] 4.2: streaming stores give the server 1.7 times the throughput. */
#define SY_SERVER_STREAM 1

/* [SSYNC] 6.1.2: with 512 locks the ticket lock is generally best. With one, the Opteron favours
 * the queue locks, CLH and MCS, over the hierarchical ones. */
#define SY_LOCK_LOW_CONTENTION "ticket"
#define SY_LOCK_HIGH_CONTENTION "mcs"

/* [Delegation] 4.3: at high concurrency the optimized server beats CC-Synch. The paper does not
 * compare it with locks, so SY_DELEGATE_FROM_THREADS keeps its default. */
#define SY_DELEGATION_HIGH_CONTENTION "server"

#endif
