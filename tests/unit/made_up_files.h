/* A temporary folder that stands for a part of /sys. */
#ifndef TESTS_MADE_UP_FILES_H
#define TESTS_MADE_UP_FILES_H

#include <ftw.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "platforms/compiler.h"
#include "unit.h"

static char made_up_root[64];

static inline int make_root(void **state)
{
    (void)state;
    snprintf(made_up_root, sizeof made_up_root, "/tmp/syncscope-sys-XXXXXX");
    return mkdtemp(made_up_root) ? 0 : -1;
}

static inline int remove_entry(const char *path, const struct stat *info, int type,
                               struct FTW *walk)
{
    (void)info, (void)type, (void)walk;
    return remove(path);
}

static inline int remove_root(void **state)
{
    (void)state;
    return nftw(made_up_root, remove_entry, 16, FTW_DEPTH | FTW_PHYS);
}

#define TEST_WITH_FILES(name) cmocka_unit_test_setup_teardown(name, make_root, remove_root)

/* Writes one line, and makes the folders above it. */
SY_PRINTF(2) static inline void put_file(const char *text, const char *path_format, ...)
{
    char path[256];
    size_t used = (size_t)snprintf(path, sizeof path, "%s/", made_up_root);
    va_list arguments;
    va_start(arguments, path_format);
    vsnprintf(path + used, sizeof path - used, path_format, arguments);
    va_end(arguments);
    for (char *slash = path + used; (slash = strchr(slash, '/')); *slash++ = '/') {
        *slash = '\0';
        mkdir(path, 0700);
    }
    FILE *file = fopen(path, "w");
    assert_non_null(file);
    fprintf(file, "%s\n", text);
    assert_int_equal(fclose(file), 0);
}

#endif
