#include "record_line.h"

#include <math.h>
#include <string.h>

#include "support/allocate.h"
#include "support/text.h"

bool line_opens_record(const line_reader *lines)
{
    return lines->text[strspn(lines->text, " \t")] == '{';
}

static bool check_limits(const line_reader *lines, json_t *value, int depth, size_t *members,
                         sy_error *error)
{
    if (depth > MOST_NESTING && (json_is_array(value) || json_is_object(value)))
        return lines_fail(lines, error, "nested deeper than the limit of %d", MOST_NESTING);
    *members += json_object_size(value);
    if (*members > MOST_MEMBERS)
        return lines_fail(lines, error, "more fields than the limit of %d", MOST_MEMBERS);
    for (size_t i = 0; i < json_array_size(value); i++)
        if (!check_limits(lines, json_array_get(value, i), depth + 1, members, error))
            return false;
    const char *name;
    json_t *member;
    json_object_foreach (value, name, member) {
        if (strlen(name) > MOST_NAME_BYTES)
            return lines_fail(lines, error, "a field's name is longer than the limit of %d bytes",
                              MOST_NAME_BYTES);
        if (!check_limits(lines, member, depth + 1, members, error))
            return false;
    }
    return true;
}

static bool is_whole_real(const json_t *value)
{
    double real = json_real_value(value);
    return json_is_real(value) && real == floor(real) && fabs(real) <= 0x1p53;
}

void whole_reals_to_integers(json_t *value)
{
    size_t index;
    const char *name;
    json_t *part;
    json_array_foreach (value, index, part) {
        whole_reals_to_integers(part);
        if (is_whole_real(part))
            json_array_set_new(value, index, json_integer((json_int_t)json_real_value(part)));
    }
    json_object_foreach (value, name, part) {
        whole_reals_to_integers(part);
        if (is_whole_real(part))
            json_object_set_new(value, name, json_integer((json_int_t)json_real_value(part)));
    }
}

/* A cut may fall inside a word or a character, which the parser takes for other faults. */
static bool stops_early(const line_reader *lines, const json_error_t *problem)
{
    enum { LONGEST_CHARACTER = 4 };
    enum json_error_code code = json_error_code(problem);
    if (code == json_error_premature_end_of_input)
        return true;
    return (code == json_error_invalid_syntax || code == json_error_invalid_utf8) &&
           (size_t)problem->position + LONGEST_CHARACTER > lines->length &&
           lines->text[lines->length - 1] != '}';
}

static void explain(const line_reader *lines, const json_error_t *problem, sy_error *error)
{
    const char *path = lines->path;
    if (json_error_code(problem) == json_error_stack_overflow)
        error_at_place(path, lines->number, error, "nested deeper than the limit of %d",
                       MOST_NESTING);
    else if (json_error_code(problem) == json_error_invalid_utf8)
        error_at_place(path, lines->number, error,
                       "not UTF-8, and a code page cannot be guessed; save the file as UTF-8");
    else if (json_error_code(problem) == json_error_null_character)
        error_at_place(path, lines->number, error, "a string holds \\u0000, which is not text");
    else if (strspn(lines->text, " \t{[") == lines->length)
        error_at_place(path, lines->number, error,
                       "a record must be on one line; `jq -c` puts it there");
    else
        error_at_place(path, lines->number, error, "not a JSON record: %s", problem->text);
}

json_t *line_record(const line_reader *lines, bool *cut_off, sy_error *error)
{
    json_error_t problem;
    json_t *record = json_loadb(lines->text, lines->length, JSON_REJECT_DUPLICATES, &problem);
    *cut_off = !record && line_opens_record(lines) && stops_early(lines, &problem);
    size_t members = 0;
    if (!record) {
        explain(lines, &problem, error);
    } else if (check_limits(lines, record, 1, &members, error)) {
        whole_reals_to_integers(record);
        return record;
    }
    json_decref(record);
    return NULL;
}

char *record_line(const json_t *record)
{
    char *text = must_exist(json_dumps(record, JSON_COMPACT | JSON_REAL_PRECISION(6)));
    char *line = format_text("%s\n", text);
    free(text);
    return line;
}
