#include "resume.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "store.h"
#include "support/fail.h"
#include "support/record_line.h"

static const char *text_of(const json_t *record, const char *field)
{
    const char *text = json_string_value(json_object_get(record, field));
    return text ? text : "";
}

/* Numbers are as they would be read back from the file. */
char *point_key(const char *bench, const char *test, const json_t *params)
{
    size_t style = JSON_COMPACT | JSON_SORT_KEYS | JSON_REAL_PRECISION(6);
    char *written = json_dumps(params, style);
    json_t *read_back = json_loads(written ? written : "{}", 0, NULL);
    whole_reals_to_integers(read_back);
    char *text = json_dumps(read_back, style);
    char *key = format_text("%s %s %s", bench, test, text ? text : "");
    free(text);
    json_decref(read_back);
    free(written);
    return key;
}

char *record_key(const json_t *record)
{
    return point_key(text_of(record, "bench"), text_of(record, "test"),
                     json_object_get(record, "params"));
}

static bool take_record(struct earlier_run *earlier, json_t *record, const char *path,
                        sy_error *error)
{
    const char *type = text_of(record, "type");
    if (!earlier->header) {
        double format = json_number_value(json_object_get(record, "format"));
        if (strcmp(type, "run") == 0 && format > RESULT_FORMAT)
            return sy_fail(error, "'%s' is in format %g, which is newer than this version's %d",
                           path, format, RESULT_FORMAT);
        if (strcmp(type, "run") != 0 || !json_is_array(json_object_get(record, "command")))
            return sy_fail(error, "'%s' does not start with a run record", path);
        earlier->header = json_incref(record);
    } else if (strcmp(type, "run") == 0) {
        return sy_fail(error, "'%s' holds several runs", path);
    } else if (strcmp(type, "point") == 0 || strcmp(type, "skip") == 0) {
        char *key = record_key(record);
        json_object_set_new(earlier->settled, key, json_true());
        free(key);
    }
    earlier->ended |= strcmp(type, "end") == 0;
    return true;
}

/* Resuming removes a cut-off line. Without a run record above it, it may be someone else's text. */
static bool may_remove(const struct earlier_run *earlier, const line_reader *lines)
{
    static const char start[] = "{\"type\":\"run\"";
    return !lines->ended && (earlier->header ||
                             strncmp(lines->text, start, strnlen(lines->text, strlen(start))) == 0);
}

static bool read_lines(struct earlier_run *earlier, line_reader *lines, sy_error *error)
{
    if (lines->converted_from)
        return sy_fail(error, "'%s' is in %s, and records are added in UTF-8; save it as UTF-8",
                       lines->path, lines->converted_from);
    while (lines_next(lines, error)) {
        bool cut_off;
        json_t *record = line_record(lines, &cut_off, error);
        if (cut_off && may_remove(earlier, lines))
            break;
        if (cut_off && earlier->header)
            return lines_fail(lines, error, "this record is incomplete; remove its line");
        bool taken = record && take_record(earlier, record, lines->path, error);
        json_decref(record);
        if (!taken)
            return false;
        if (!lines->ended && !earlier->ended)
            return lines_fail(lines, error, "the last line has no line end; add one");
    }
    earlier->whole_bytes = lines->start;
    return !lines->failed;
}

bool earlier_run_read(struct earlier_run *earlier, const char *folder, sy_error *error)
{
    *earlier = (struct earlier_run){.settled = must_exist(json_object())};
    char *path = format_text("%s/results.jsonl", folder);
    bool good = access(path, F_OK) != 0 && errno == ENOENT;
    line_reader lines;
    if (!good && lines_open(&lines, path, error)) {
        good = read_lines(earlier, &lines, error);
        lines_close(&lines);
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
    if (earlier->ended || json_object_size(earlier->settled) == 0)
        return earlier->ended;
    char *key = point_key(bench, test, params);
    bool settled = json_object_get(earlier->settled, key) != NULL;
    free(key);
    return settled;
}

bool earlier_run_holds(const struct earlier_run *earlier, const json_t *record)
{
    if (earlier->ended || strcmp(text_of(record, "type"), "run") == 0)
        return earlier->header != NULL;
    const json_t *params = json_object_get(record, "params");
    return params &&
           earlier_run_settled(earlier, text_of(record, "bench"), text_of(record, "test"), params);
}
