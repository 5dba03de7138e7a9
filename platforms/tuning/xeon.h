/* The 80-core Intel Xeon (Westmere-EX: eight E7-8867L of ten cores, at 2.13 GHz) of these papers.
 * TAKEN FROM THE PAPERS, NOT MEASURED BY US. On such a machine, prefer `syncscope tune`.
 *
 *   [SSYNC]      David, Guerraoui and Trigonakis, Everything You Always Wanted to Know About
 *                Synchronization but Were Afraid to Ask, 2013.
 *   [Delegation] Petrovic, Ropars and Schiper, On the Performance of Delegation over Cache-Coherent
 *                Shared Memory, 2015.
 *
 * What they give no ground for keeps its default. */
#ifndef SY_TUNING_XEON_H
#define SY_TUNING_XEON_H

#define SY_TUNING_NAME "xeon"

/* [Delegation] 4.1: the adjacent-line prefetcher moves lines in pairs, so the slots take every
 * second line. */
#define SY_PAD_BYTES 128
#define SY_SLOT_STRIDE 128

/* [SSYNC] table 1 and 6.1.2: each socket is a memory node, with strong locality inside it. */
#define SY_CLUSTER_LEVEL "node"

/* About one handover. [SSYNC] table 2: loading a modified line from one hop away takes 289
 * cycles. */
#define SY_TICKET_BACKOFF_NS 136

/* [SSYNC] table 2: a store costs the same whether the line is shared or modified, which leaves
 * prefetchw nothing to save. */
#define SY_USE_PREFETCHW 0

/* [Delegation] 4.2: streaming stores give the server 3.5 times the throughput. */
#define SY_SERVER_STREAM 1

/* [SSYNC] 6.1.2: with 512 locks the simple locks match or beat the queue locks. With one, the
 * hierarchical locks, HTICKET and HCLH, are best. */
#define SY_LOCK_LOW_CONTENTION "ticket"
#define SY_LOCK_HIGH_CONTENTION "hticket"

/* [Delegation] 4.3: at high concurrency the optimized server beats CC-Synch and H-Synch. The paper
 * does not compare it with locks, so SY_DELEGATE_FROM_THREADS keeps its default. */
#define SY_DELEGATION_HIGH_CONTENTION "server"

#endif
