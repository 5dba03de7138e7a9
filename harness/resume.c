#include "resume.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "fail.h"
#include "store.h"

static const char *text_of(const json_t *record, const char *field)
{
    const char *text = json_string_value(json_object_get(record, field));
    return text ? text : "";
}

/* Numbers have the precision that the file gives them. */
static char *key_of(const char *bench, const char *test, const json_t *params)
{
    char *text = json_dumps(params, JSON_COMPACT | JSON_SORT_KEYS | JSON_REAL_PRECISION(6));
    char *key = format_text("%s %s %s", bench, test, text ? text : "");
    free(text);
    return key;
}

static bool take_record(struct earlier_run *earlier, json_t *record, const char *path,
                        sy_error *error)
{
    const char *type = text_of(record, "type");
    if (!earlier->header) {
        if (strcmp(type, "run") != 0 || !json_is_array(json_object_get(record, "command")))
            return sy_fail(error, "'%s' does not start with a run record", path);
        if (json_integer_value(json_object_get(record, "format")) > RESULT_FORMAT)
            return sy_fail(error, "'%s' is in a newer format than this version knows", path);
        earlier->header = json_incref(record);
    } else if (strcmp(type, "run") == 0) {
        return sy_fail(error, "'%s' holds several runs", path);
    } else if (strcmp(type, "point") == 0 || strcmp(type, "skip") == 0) {
        char *key = key_of(text_of(record, "bench"), text_of(record, "test"),
                           json_object_get(record, "params"));
        json_object_set_new(earlier->settled, key, json_true());
        free(key);
    }
    earlier->ended |= strcmp(type, "end") == 0;
    return true;
}

static bool read_lines(struct earlier_run *earlier, FILE *file, const char *path, sy_error *error)
{
    char *line = NULL;
    size_t room = 0;
    bool good = true;
    ssize_t length;
    for (size_t number = 1;
         good && (length = getline(&line, &room, file)) > 0 && line[length - 1] == '\n'; number++) {
        json_error_t cause;
        json_t *record = json_loadb(line, (size_t)length, 0, &cause);
        if (record)
            good = take_record(earlier, record, path, error);
        else if (line[strspn(line, " \t\r\n")] != '\0')
            good = sy_fail(error, "%s:%zu: %s", path, number, cause.text);
        earlier->whole_bytes += length;
        json_decref(record);
    }
    /* Only the start of a run record may be dropped as cut off; anything else is not ours. */
    static const char start[] = "{\"type\":\"run\"";
    if (good && !earlier->header && length > 0 &&
        strncmp(line, start, strnlen(line, sizeof start - 1)) != 0)
        good = sy_fail(error, "'%s' does not start with a run record", path);
    free(line);
    return good && ferror(file) ? sy_fail(error, "cannot read '%s': %s", path, strerror(errno))
                                : good;
}

bool earlier_run_read(struct earlier_run *earlier, const char *folder, sy_error *error)
{
    *earlier = (struct earlier_run){.settled = must_exist(json_object())};
    char *path = format_text("%s/results.jsonl", folder);
    FILE *file = fopen(path, "re");
    bool good = true;
    if (file) {
        good = read_lines(earlier, file, path, error);
        fclose(file);
    } else if (errno != ENOENT) {
        good = sy_fail(error, "cannot read '%s': %s", path, strerror(errno));
    }
    free(path);
    return good;
}

void earlier_run_free(struct earlier_run *earlier)
{
    json_decref(earlier->header);
    json_decref(earlier->settled);
}

json_t *measuring_words(const json_t *command)
{
    json_t *words = must_exist(json_array());
    for (size_t i = 0; i < json_array_size(command); i++) {
        const char *word = json_string_value(json_array_get(command, i));
        if (!word || strcmp(word, "--json") == 0 || strcmp(word, "--csv") == 0 ||
            strcmp(word, "--dry-run") == 0)
            continue;
        if (strcmp(word, "--out") == 0 || strcmp(word, "--resume") == 0)
            i++;
        else if (strncmp(word, "--out=", strlen("--out=")) != 0 &&
                 strncmp(word, "--resume=", strlen("--resume=")) != 0)
            json_array_append(words, json_array_get(command, i));
    }
    return words;
}

static bool same_field(const json_t *a, const json_t *b, const char *field)
{
    return json_equal(json_object_get(a, field), json_object_get(b, field));
}

bool earlier_run_matches(const struct earlier_run *earlier, const json_t *header, sy_error *error)
{
    json_t *then = measuring_words(json_object_get(earlier->header, "command"));
    json_t *now = measuring_words(json_object_get(header, "command"));
    char *then_text = must_exist(json_dumps(then, JSON_COMPACT));
    bool same = json_equal(then, now)
                    ? true
                    : sy_fail(error, "that run was started with other options: %s", then_text);
    free(then_text);
    json_decref(then);
    json_decref(now);

    static const char *const facts[] = {"name", "cpu_order", "kernel", "compiler", "flags"};
    for (size_t i = 0; same && i < SY_COUNT(facts); i++)
        if (!same_field(json_object_get(earlier->header, "machine"),
                        json_object_get(header, "machine"), facts[i]))
            same = sy_fail(error, "that run's machine differs from this one in its %s", facts[i]);
    if (same && (!same_field(earlier->header, header, "version") ||
                 !same_field(earlier->header, header, "tuning")))
        same = sy_fail(error, "that run was made by another version, or with another tuning");
    return same;
}

bool earlier_run_settled(const struct earlier_run *earlier, const char *bench, const char *test,
                         const json_t *params)
{
    if (json_object_size(earlier->settled) == 0)
        return false;
    char *key = key_of(bench, test, params);
    bool settled = json_object_get(earlier->settled, key) != NULL;
    free(key);
    return settled;
}
