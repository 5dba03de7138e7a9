#include "cpu_quota.h"

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "support/fail.h"
#include "support/files.h"

typedef enum { CGROUP_V1, CGROUP_V2 } cgroup_version;

static FILE *open_in(const char *folder, const char *name)
{
    char *path = format_text("%s/%s", folder, name);
    FILE *file = fopen(path, "re");
    free(path);
    return file;
}

/* The file's first or second number. "max" and an absent file read as 0. */
static double read_number(const char *folder, const char *name, bool second)
{
    file_line line = first_line("%s/%s", folder, name);
    return strtod(line.text + (second ? strcspn(line.text, " ") : 0), NULL);
}

static double quota_of(const char *folder, cgroup_version version)
{
    bool v2 = version == CGROUP_V2;
    double allowed = read_number(folder, v2 ? "cpu.max" : "cpu.cfs_quota_us", false);
    double period = read_number(folder, v2 ? "cpu.max" : "cpu.cfs_period_us", v2);
    return allowed > 0 && period > 0 ? allowed / period : 0;
}

static double tighter(double a, double b)
{
    return a == 0 || (b > 0 && b < a) ? b : a;
}

static bool lists_cpu(char *controllers)
{
    while (controllers)
        if (strcmp(strsep(&controllers, ","), "cpu") == 0)
            return true;
    return false;
}

/* From lines such as "4:cpu,cpuacct:/jobs" (v1) and "0::/jobs" (v2). The caller frees it. */
static char *own_group(const char *root, cgroup_version version)
{
    FILE *file = open_in(root, "proc/self/cgroup");
    char line[PATH_MAX], *group = NULL;
    while (file && !group && fgets(line, sizeof line, file)) {
        char *rest = line;
        const char *id = strsep(&rest, ":");
        char *controllers = strsep(&rest, ":");
        if (rest && (version == CGROUP_V2 ? strcmp(id, "0") == 0 : lists_cpu(controllers)))
            group = format_text("%s", strsep(&rest, "\n"));
    }
    if (file)
        fclose(file);
    return group;
}

/* mountinfo writes a space or a backslash in a path as three octal digits, such as \040. */
static char *unescape(char *path)
{
    char *to = path;
    for (const char *from = path; *from; to++) {
        bool escaped = *from == '\\' && strspn(from + 1, "01234567") >= 3;
        *to = (char)(escaped ? (from[1] - '0') * 64 + (from[2] - '0') * 8 + from[3] - '0' : *from);
        from += escaped ? 4 : 1;
    }
    *to = '\0';
    return path;
}

/* What follows `top` in the path of a group; NULL if the group lies outside it. */
static char *path_below(const char *top, char *group)
{
    size_t length = strcmp(top, "/") == 0 ? 0 : strlen(top);
    if (!group || strncmp(group, top, length) != 0)
        return NULL;
    char *rest = group + length;
    return (*rest == '\0' || *rest == '/') && strncmp(rest, "/..", 3) != 0 ? rest : NULL;
}

/* The groups above ours limit it too. A container's mount shows only those from `top` down. */
static double quota_in_mount(const char *root, const char *top, const char *mount_point,
                             cgroup_version version)
{
    char *group = own_group(root, version);
    char *path = path_below(top, group);
    double least = 0;
    for (char *end = path ? path + strlen(path) : NULL; end; end = strrchr(path, '/')) {
        *end = '\0';
        char *folder = format_text("%s%s%s", root, mount_point, path);
        least = tighter(least, quota_of(folder, version));
        free(folder);
    }
    free(group);
    return least;
}

/* `line` reads "ID PARENT DEVICE TOP MOUNT_POINT ... - TYPE SOURCE OPTIONS". */
static double quota_in_line(const char *root, char *line)
{
    char *tail = strstr(line, " - ");
    if (!tail)
        return 0;
    *tail = '\0';
    tail += strlen(" - ");
    char *before[5], *after[3];
    for (size_t i = 0; i < 5; i++)
        before[i] = strsep(&line, " ");
    for (size_t i = 0; i < 3; i++)
        after[i] = strsep(&tail, " \n");
    bool v2 = strcmp(after[0], "cgroup2") == 0;
    if (!before[4] || !(v2 || (strcmp(after[0], "cgroup") == 0 && lists_cpu(after[2]))))
        return 0;
    return quota_in_mount(root, unescape(before[3]), unescape(before[4]),
                          v2 ? CGROUP_V2 : CGROUP_V1);
}

double cpu_quota(const char *root)
{
    FILE *mounts = open_in(root, "proc/self/mountinfo");
    if (!mounts)
        return 0;
    double least = 0;
    char *line = NULL;
    for (size_t size = 0; getline(&line, &size, mounts) > 0;)
        least = tighter(least, quota_in_line(root, line));
    free(line);
    fclose(mounts);
    return least;
}
