/* Machines for tests to plan on, and ways to compare the plans as text. */
#ifndef TESTS_TOPOLOGIES_H
#define TESTS_TOPOLOGIES_H

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "platforms/machine/distance.h"
#include "unit.h"

static inline sy_topology *load_only(const char *description, const int *only, size_t count)
{
    sy_error error;
    sy_topology *topology = sy_topology_load(description, only, count, &error);
    if (!topology) {
        fail_msg("%s", error.message);
        abort(); /* not reached, which cmocka does not tell the analyzer */
    }
    return topology;
}

static inline sy_topology *load(const char *description)
{
    return load_only(description, NULL, 0);
}

/* Skips the test where the real machines are absent. */
static inline sy_topology *load_real(const char *name)
{
    char path[128];
    snprintf(path, sizeof path, "../shared/topologies/%s.xml", name);
    if (access(path, R_OK) != 0)
        skip();
    return load(path);
}

typedef struct {
    char text[1024];
} words;

SY_PRINTF(2) static inline void add_word(words *list, const char *format, ...)
{
    size_t used = strlen(list->text);
    assert_true(used + 64 < sizeof list->text);
    if (used > 0)
        list->text[used++] = ' ';
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(list->text + used, sizeof list->text - used, format, arguments);
    va_end(arguments);
}

static inline void assert_numbers(const int *numbers, size_t count, const char *expected)
{
    words found = {""};
    for (size_t i = 0; i < count; i++)
        add_word(&found, "%d", numbers[i]);
    assert_string_equal(found.text, expected);
}

/* `expected` reads "smt:0,1 same-l3:0,2". */
static inline void assert_classes(const sy_topology *topology, const char *expected)
{
    sy_distance_class classes[SY_MAX_DISTANCE_CLASSES];
    size_t count = sy_distance_classes(topology, NULL, 0, classes);
    words found = {""};
    for (size_t i = 0; i < count; i++)
        add_word(&found, "%s:%d,%d", sy_distance_name(classes[i].distance), classes[i].pair[0],
                 classes[i].pair[1]);
    assert_string_equal(found.text, expected);
}

static inline void assert_contains(const char *text, const char *part)
{
    if (!strstr(text, part))
        fail_msg("\"%s\" is not in \"%s\"", part, text);
}

#endif
