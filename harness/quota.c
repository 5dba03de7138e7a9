#include "quota.h"

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "fail.h"

/* The first line that starts with `prefix`, without it or the newline. Frees `path`. */
static bool read_line(char *path, const char *prefix, char rest[PATH_MAX])
{
    FILE *file = fopen(path, "re");
    bool found = false;
    while (file && !found && fgets(rest, PATH_MAX, file))
        found = strncmp(rest, prefix, strlen(prefix)) == 0;
    if (found) {
        rest[strcspn(rest, "\n")] = '\0';
        memmove(rest, rest + strlen(prefix), strlen(rest) - strlen(prefix) + 1);
    }
    if (file)
        fclose(file);
    free(path);
    return found;
}

double cpu_quota(const char *root)
{
    char group[PATH_MAX];
    if (!read_line(format_text("%s/proc/self/cgroup", root), "0::", group))
        return 0;
    double least = 0;
    for (char *end = group + strlen(group); end; end = strrchr(group, '/')) {
        *end = '\0';
        char limit[PATH_MAX];
        if (!read_line(format_text("%s/sys/fs/cgroup%s/cpu.max", root, group), "", limit))
            continue;
        char *rest;
        double allowed = strtod(limit, &rest); /* 0 for "max" */
        double period = strtod(rest, NULL);
        if (allowed > 0 && period > 0 && (least == 0 || allowed / period < least))
            least = allowed / period;
    }
    return least;
}
