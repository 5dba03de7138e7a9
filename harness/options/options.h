/* Command-line options. Each is declared once; parsing, checking and help all come from that. */
#ifndef HARNESS_OPTIONS_OPTIONS_H
#define HARNESS_OPTIONS_OPTIONS_H

#include <stdio.h>

#include "support/units.h"

enum option_type {
    OPTION_FLAG,
    OPTION_COUNT,
    OPTION_TIME,
    OPTION_BYTES,
    OPTION_CHOICE, /* its value is the choice's index */
    OPTION_TEXT,
};

#define OPTION_AUTO UINT64_MAX

struct option_spec {
    const char *name;
    enum option_type type;
    bool is_list; /* comma-separated; counts may be ranges */
    uint64_t min, max;
    const char *(*choice)(size_t index); /* NULL past the last */
    const char *preset;      /* the default as a user would type it, "all" choices, or NULL */
    bool has_auto;           /* takes "auto", as OPTION_AUTO */
    const char *placeholder; /* for text, in the help */
    const char *help;        /* NULL for one that is only there to be refused with a reason */
};

struct option_value {
    const struct option_spec *option;
    bool given;       /* by the user */
    const char *text; /* NULL if it has no value */
    uint64_t *items;
    size_t count;
};

struct option_set {
    struct option_value *values;
    size_t count;
    char **operands;
    size_t operand_count;
};

/* Adds a NULL-terminated table, with its defaults. Of two with one name, the first counts. */
void options_declare(struct option_set *set, const struct option_spec *const *table);

/* `argv[0]` is passed over. The strings must outlive the set. */
bool options_parse(struct option_set *set, int argc, char **argv, sy_error *error);
bool options_assign(struct option_set *set, const char *name, const char *text, sy_error *error);
void options_free(struct option_set *set);

/* NULL if there is none. */
struct option_value *options_find(const struct option_set *set, const char *name);

/* The option must have been declared. */
const struct option_value *option_get(const struct option_set *set,
                                      const struct option_spec *wanted);

/* The first item, or 0. A usage error if that is a default which this build lacks. */
uint64_t option_number(const struct option_set *set, const struct option_spec *wanted);

enum quantity option_quantity(const struct option_spec *option);

/* The index of the choice with this name, or SIZE_MAX. */
size_t find_choice(const char *(*choice)(size_t index), const char *name);

/* "a, b, c", for the caller to free. */
char *join_choices(const char *(*choice)(size_t index));

#endif
