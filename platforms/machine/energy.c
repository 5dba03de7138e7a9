#include "energy.h"

#include <errno.h>
#include <glob.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "support/files.h"

struct zone {
    const char *folder;
    uint64_t range;
    uint64_t last;
};

struct sy_energy_meter {
    glob_t folders;
    size_t count;
    struct zone zones[];
};

static bool read_line(const char *folder, const char *name, file_line *line, sy_error *error)
{
    *line = first_line("%s/%s", folder, name);
    if (line->failure)
        return sy_fail(error, "cannot read %s/%s: %s%s", folder, name, strerror(line->failure),
                       line->failure == EACCES ? " (most kernels keep it for root)" : "");
    return line->text[0] ? true : sy_fail(error, "%s/%s gives nothing", folder, name);
}

static bool read_number(const char *folder, const char *name, uint64_t *number, sy_error *error)
{
    file_line line;
    char *end;
    if (!read_line(folder, name, &line, error))
        return false;
    *number = strtoull(line.text, &end, 10);
    return end > line.text ? true : sy_fail(error, "%s/%s holds no number", folder, name);
}

/* The other zones are parts of a package, or the whole platform, and would count twice. */
static bool add_packages(sy_energy_meter *meter, sy_error *why_not)
{
    for (size_t i = 0; i < meter->folders.gl_pathc; i++) {
        struct zone zone = {.folder = meter->folders.gl_pathv[i]};
        file_line name;
        if (!read_line(zone.folder, "name", &name, why_not))
            return false;
        if (strncmp(name.text, "package-", strlen("package-")) != 0)
            continue;
        if (!read_number(zone.folder, "max_energy_range_uj", &zone.range, why_not) ||
            !read_number(zone.folder, "energy_uj", &zone.last, why_not))
            return false;
        meter->zones[meter->count++] = zone;
    }
    return meter->count > 0 ? true
                            : sy_fail(why_not, "the kernel has no powercap energy counters here");
}

sy_energy_meter *sy_energy_open(const char *root, sy_error *why_not)
{
    char pattern[PATH_MAX];
    glob_t folders = {0};
    snprintf(pattern, sizeof pattern, "%s/sys/class/powercap/intel-rapl:*", root); /* AMD's too */
    glob(pattern, 0, NULL, &folders);
    sy_energy_meter *meter = calloc(1, sizeof *meter + folders.gl_pathc * sizeof(struct zone));
    if (!meter) {
        globfree(&folders);
        sy_error_set(why_not, "out of memory");
        return NULL;
    }
    meter->folders = folders;
    if (add_packages(meter, why_not))
        return meter;
    sy_energy_close(meter);
    return NULL;
}

void sy_energy_close(sy_energy_meter *meter)
{
    if (meter)
        globfree(&meter->folders);
    free(meter);
}

bool sy_energy_read(sy_energy_meter *meter, uint64_t *microjoules, sy_error *error)
{
    *microjoules = 0;
    for (struct zone *zone = meter->zones; zone < meter->zones + meter->count; zone++) {
        uint64_t now;
        if (!read_number(zone->folder, "energy_uj", &now, error))
            return false;
        *microjoules += now >= zone->last ? now - zone->last : zone->range - zone->last + now;
        zone->last = now;
    }
    return true;
}
