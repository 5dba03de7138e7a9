/* Tuning for one machine, derived by syncscope from a survey of it. Build with `make PLATFORM=`
 * and this file's path. platforms/tuning/generic.h says what each constant means. */
#ifndef SY_TUNING_MEASURED_H
#define SY_TUNING_MEASURED_H

#define SY_TUNING_NAME "Oxide Virtual Turin-like Processor"

/* The line size that the machine reports. */
#define SY_LINE_BYTES 64

/* The survey did not measure this, or not with enough samples. Keeps the default, from generic. */
#define SY_PAD_BYTES 128

/* The survey did not measure this, or not with enough samples. Keeps the default, from generic. */
#define SY_CLUSTER_LEVEL "auto"

/* The survey did not measure this, or not with enough samples. Keeps the default, from generic. */
#define SY_PAUSES_BEFORE_YIELD 64

/* The survey did not measure this, or not with enough samples. Keeps the default, from generic. */
#define SY_BACKOFF_MIN_NS 64

/* The survey did not measure this, or not with enough samples. Keeps the default, from generic. */
#define SY_BACKOFF_MAX_NS 8192

/* The survey did not measure this, or not with enough samples. Keeps the default, from generic. */
#define SY_TREIBER_BACKOFF_NS 1024

/* The survey did not measure this, or not with enough samples. Keeps the default, from generic. */
#define SY_TREIBER_BACKOFF_MAX_NS 524288

/* About one handover: in ccbench matrix a line takes 234 ns one way. */
#define SY_TICKET_BACKOFF_NS 234

/* In locks throughput with --threads 2 --locks 1: ticket-prefetchw 2.71 Mops/s (2.47 to 2.87)
 * against ticket 3.70 Mops/s (3.41 to 3.96). */
#define SY_USE_PREFETCHW 0

/* The survey did not measure this, or not with enough samples. Keeps the default, from generic. */
#define SY_ARRAY_SLOTS 64

/* The survey did not measure this, or not with enough samples. Keeps the default, from generic. */
#define SY_CLUSTER_HANDOVERS 64

/* The survey did not measure this, or not with enough samples. Keeps the default, from generic. */
#define SY_MCS_TP_STALE_NS 10000

/* The survey did not measure this, or not with enough samples. Keeps the default, from generic. */
#define SY_MCS_TP_PATIENCE_NS 50000

/* The survey did not measure this, or not with enough samples. Keeps the default, from generic. */
#define SY_MCS_TP_SECTION_NS 100000

/* The survey did not measure this, or not with enough samples. Keeps the default, from generic. */
#define SY_READ_LANES 16

/* The survey did not measure this, or not with enough samples. Keeps the default, from generic. */
#define SY_SPIN_BEFORE_SLEEP_NS 20000

/* The survey did not measure this, or not with enough samples. Keeps the default, from generic. */
#define SY_ADAPTIVE_BACKOFF_NS 128

/* The survey did not measure this, or not with enough samples. Keeps the default, from generic. */
#define SY_ADAPTIVE_LOSSES 2

/* The survey did not measure this, or not with enough samples. Keeps the default, from generic. */
#define SY_FLAT_COMBINING_PASSES 8

/* The survey did not measure this, or not with enough samples. Keeps the default, from generic. */
#define SY_FLAT_COMBINING_AGE 128

/* The survey did not measure this, or not with enough samples. Keeps the default, from generic. */
#define SY_CC_SYNCH_BATCH 256

/* The survey did not measure this, or not with enough samples. Keeps the default, from generic. */
#define SY_OYAMA_NODES 32

/* The survey did not measure this, or not with enough samples. Keeps the default, from generic. */
#define SY_QD_SLOTS 512

/* The survey did not measure this, or not with enough samples. Keeps the default, from generic. */
#define SY_QD_PATIENCE 32

/* The survey did not measure this, or not with enough samples. Keeps the default, from generic. */
#define SY_MR_QD_READ_PATIENCE 64

/* The survey did not measure this, or not with enough samples. Keeps the default, from generic. */
#define SY_DEFAULT_CLIENTS 64

/* The survey did not measure this, or not with enough samples. Keeps the default, from generic. */
#define SY_SLOT_STRIDE 128

/* The survey did not measure this, or not with enough samples. Keeps the default, from generic. */
#define SY_SERVER_BACKOFF_MAX_NS 65536

/* The survey did not measure this, or not with enough samples. Keeps the default, from generic. */
#define SY_MPSC_LANES 1024

/* The survey did not measure this, or not with enough samples. Keeps the default, from generic. */
#define SY_FAIRNESS_FAILURES 64

/* The survey did not measure this, or not with enough samples. Keeps the default, from generic. */
#define SY_FAIRNESS_PAUSE_NS 1000

/* The survey did not measure this, or not with enough samples. Keeps the default, from generic. */
#define SY_FAIRNESS_RANKS 8

/* The survey did not measure this, or not with enough samples. Keeps the default, from generic. */
#define SY_SLOT_PREFETCHW 1

/* The survey did not measure this, or not with enough samples. Keeps the default, from generic. */
#define SY_SERVER_STREAM 0

/* The survey did not measure this, or not with enough samples. Keeps the default, from generic. */
#define SY_RING_BATCH 256

/* The survey did not measure this, or not with enough samples. Keeps the default, from generic. */
#define SY_DELEGATION_LOW_CONTENTION "qd"

/* In mp delegation with --threads 2: oyama 6.69 Mops/s (6.41 to 6.93) against cc-synch 4.06
 * Mops/s (3.85 to 4.67). It has the highest median of the 12 ranked. */
#define SY_DELEGATION_HIGH_CONTENTION "oyama"

/* In mp delegation with --threads 2: oyama 6.69 Mops/s (6.41 to 6.93) against adaptive 6.70
 * Mops/s (6.42 to 7.06). Keeps the default, from generic. */
#define SY_DELEGATE_FROM_THREADS 0

/* In locks throughput with --threads 2 --locks 512: ttas 15.1 Mops/s (14.6 to 15.5) against
 * ticket 14.9 Mops/s (14.5 to 15.4). The difference is within the noise. Keeps the default,
 * from generic. */
#define SY_LOCK_LOW_CONTENTION "ticket"

/* In locks throughput with --threads 2 --locks 1: adaptive 6.35 Mops/s (6.02 to 6.79) against
 * mcs 2.45 Mops/s (2.31 to 2.61). It has the highest median of the 16 ranked. */
#define SY_LOCK_HIGH_CONTENTION "adaptive"

#endif
