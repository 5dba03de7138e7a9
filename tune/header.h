/* A tuning header in the making: every tunable, with its value and the reason for it. */
#ifndef TUNE_HEADER_H
#define TUNE_HEADER_H

#include "support/error.h"

struct tunable {
    const char *name;
    long number;
    const char *text; /* NULL for a number; not owned */
    char *reason;     /* NULL until something has been measured or ruled out */
    bool chosen;      /* for that reason; otherwise it keeps this build's value */
};

#define TUNABLE_INDEX(macro) INDEX_OF_##macro,
enum { SY_EACH_TUNABLE(TUNABLE_INDEX, TUNABLE_INDEX) TUNABLE_COUNT };

struct tuning {
    struct tunable at[TUNABLE_COUNT];
    bool cpus_may_move; /* a hypervisor decides how far apart they are */
};

/* As in TUNABLE(tuning, SY_PAD_BYTES)->number. */
#define TUNABLE(tuning, macro) (&(tuning)->at[INDEX_OF_##macro])

/* Starts from the values that this build has. */
void tuning_open(struct tuning *tuning);
void tuning_free(struct tuning *tuning);

/* Takes over `reason`. */
void tunable_explain(struct tunable *value, bool chosen, char *reason);

/* Takes back the choice of a switch that helps at one distance and hurts at another, if the CPUs
 * may move. */
void tuning_allow_for_moves(struct tuning *tuning, size_t constant);

/* Widens the padding and the slot stride, where the line size has outgrown them. */
void tuning_fit_to_line(struct tuning *tuning);

/* True for a size that SY_LINE_BYTES may have. */
bool is_line_size(double bytes);

struct tuning_origin {
    const char *machine;
    const char *method;     /* ends the sentence "Tuning for one machine, ..." */
    const char *unmeasured; /* the reason of a tunable that has none */
};

/* Replaces the file atomically. */
bool tuning_write(const struct tuning *tuning, struct tuning_origin origin, const char *path,
                  sy_error *error);

/* False if the file holds anything but a header that tuning_write made. */
bool tuning_may_replace(const char *path, sy_error *error);

#endif
