/* Finds the files, and reads their lines. */
#include "plot/results.h"

#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "plot/intake.h"

typedef struct {
    record_intake intake;
    json_t *visited;   /* files and folders, so that links and repeats are followed once */
    size_t files_seen; /* repeats included */
} loader;

static bool read_line(loader *load, const char *line, size_t length, sy_error *error)
{
    if (strspn(line, " \t\r\n") == length)
        return true;
    json_error_t problem;
    json_t *record = json_loadb(line, length, 0, &problem);
    if (!record)
        return sy_fail(error, "not a JSON record: %s", problem.text);
    bool taken = intake_record(&load->intake, record, error);
    json_decref(record);
    return taken;
}

/* A kill leaves the start of an object, with no newline after it. */
static bool was_cut_off(const char *line, size_t length)
{
    if (line[0] != '{' || line[length - 1] == '\n')
        return false;
    json_t *whole = json_loadb(line, length, JSON_DISABLE_EOF_CHECK, NULL);
    bool cut = !whole;
    json_decref(whole);
    return cut;
}

/* Records name no host, since people share them. A file called `host` beside them may. */
static bool read_host(loader *load, const char *results_path, sy_error *error)
{
    const char *slash = strrchr(results_path, '/');
    char *path =
        string_format("%.*shost", slash ? (int)(slash + 1 - results_path) : 0, results_path);
    struct stat status;
    bool good = true;
    if (stat(path, &status) == 0 && S_ISREG(status.st_mode)) {
        char name[256];
        FILE *in = fopen(path, "re");
        size_t length = in && fgets(name, sizeof name, in) ? strcspn(name, "\r\n") : 0;
        load->intake.host = length > 0 ? json_stringn(name, length) : NULL;
        if (!load->intake.host)
            good = sy_fail(error, "cannot read a host's name from %s: %s", path,
                           in ? "its first line is empty or not UTF-8" : strerror(errno));
        if (in)
            fclose(in);
    }
    free(path);
    return good;
}

static bool read_file(loader *load, const char *path, sy_error *error)
{
    FILE *in = fopen(path, "re");
    if (!in)
        return sy_fail(error, "cannot read %s: %s", path, strerror(errno));
    char *line = NULL;
    size_t capacity = 0;
    ssize_t length;
    bool good = read_host(load, path, error);
    for (size_t number = 1; good && (length = getline(&line, &capacity, in)) > 0; number++) {
        sy_error cause;
        if (was_cut_off(line, (size_t)length))
            plot_warn("%s:%zu: the last line was cut off, and is left out", path, number);
        else if (!read_line(load, line, (size_t)length, &cause))
            good = sy_fail(error, "%s:%zu: %s", path, number, cause.message);
    }
    if (good && !feof(in))
        good = sy_fail(error, "cannot read %s: %s", path, strerror(errno));
    intake_end_of_file(&load->intake);
    free(line);
    fclose(in);
    return good;
}

static bool first_visit(loader *load, const struct stat *status)
{
    char key[48];
    snprintf(key, sizeof key, "%jx %jx", (uintmax_t)status->st_dev, (uintmax_t)status->st_ino);
    size_t known = json_object_size(load->visited);
    return key_number(load->visited, key) == known;
}

static bool read_path(loader *load, const char *path, sy_error *error);

static bool read_entry(loader *load, const char *folder, const char *name, sy_error *error)
{
    if (name_listed(NAMES(".", ".."), name))
        return true;
    char *path =
        string_format("%s%s%s", folder, folder[strlen(folder) - 1] == '/' ? "" : "/", name);
    struct stat status;
    bool wanted =
        strcmp(name, "results.jsonl") == 0 || (stat(path, &status) == 0 && S_ISDIR(status.st_mode));
    bool good = !wanted || read_path(load, path, error);
    free(path);
    return good;
}

static bool read_folder(loader *load, const char *path, sy_error *error)
{
    struct dirent **entries;
    int count = scandir(path, &entries, NULL, alphasort);
    if (count < 0)
        return sy_fail(error, "cannot read %s: %s", path, strerror(errno));
    bool good = true;
    for (int i = 0; i < count; i++) {
        good = good && read_entry(load, path, entries[i]->d_name, error);
        free(entries[i]);
    }
    free(entries);
    return good;
}

static bool read_path(loader *load, const char *path, sy_error *error)
{
    struct stat status;
    if (stat(path, &status) != 0)
        return sy_fail(error, "cannot read %s: %s", path, strerror(errno));
    if (!first_visit(load, &status)) {
        load->files_seen++;
        return true;
    }
    if (S_ISDIR(status.st_mode))
        return read_folder(load, path, error);
    load->files_seen++;
    return read_file(load, path, error);
}

results *results_load(const char *const *paths, size_t count, sy_error *error)
{
    loader load = {.intake = intake_open(), .visited = or_exit(json_object())};
    bool good = count > 0 || sy_fail(error, "no results were named");
    for (size_t i = 0; good && i < count; i++) {
        load.files_seen = 0;
        good = read_path(&load, paths[i], error);
        if (good && load.files_seen == 0)
            good = sy_fail(error, "there is no results.jsonl in or below %s", paths[i]);
    }
    json_decref(load.visited);
    results *all = intake_close(&load.intake);
    if (good && all->machines.count == 0)
        good = sy_fail(error, "there is no run in %s%s", paths[0],
                       count > 1 ? " or in the other paths" : "");
    if (good)
        return all;
    results_free(all);
    return NULL;
}
