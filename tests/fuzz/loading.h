/* Loads a file, and checks what analysis/records/model.h promises of the result. */
#ifndef TESTS_FUZZ_LOADING_H
#define TESTS_FUZZ_LOADING_H

#include <math.h>

#include "analysis/records/model.h"
#include "analysis/results.h"
#include "fuzz.h"

static inline void check_text(const char *text)
{
    json_t *as_utf8 = json_string(text);
    REQUIRE(as_utf8);
    json_decref(as_utf8);
    for (; *text; text++)
        REQUIRE((unsigned char)*text >= ' ');
}

static inline void check_fields(field_list fields)
{
    for (size_t i = 0; i < fields.count; i++) {
        check_text(fields.at[i].name);
        check_text(fields.at[i].text);
    }
}

static inline void check_row(const result_machine *machine, const result_row *row)
{
    REQUIRE(isfinite(row->median) && row->low <= row->high && row->run < machine->runs.count);
    check_fields(row->params);
    check_fields(row->metrics);
    check_text(row->unit);
    check_text(row->cpus);
}

/* NULL if the file was refused. */
static inline results *load_and_check(const char *path)
{
    sy_error error = {""};
    results *all = results_load(&path, 1, &error);
    REQUIRE(all || strstr(error.message, path));
    for (size_t m = 0; all && m < all->machines.count; m++) {
        const result_machine *machine = &all->machines.at[m];
        REQUIRE(machine->runs.count > 0);
        check_text(machine->name);
        check_text(machine->runs.at[0].command);
        check_fields(machine->runs.at[0].machine);
        for (size_t t = 0; t < machine->tests.count; t++)
            for (size_t i = 0; i < machine->tests.at[t].rows.count; i++)
                check_row(machine, &machine->tests.at[t].rows.at[i]);
    }
    return all;
}

#endif
