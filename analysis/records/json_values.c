#include "analysis/records/json_values.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static const char *store_and_free(results *all, char *text)
{
    for (unsigned char *c = (unsigned char *)text; *c; c++) {
        if (c[0] == 0xc2 && c[1] >= 0x80 && c[1] < 0xa0) /* U+0080 to U+009F */
            c[0] = c[1] = ' ';
        else if (*c < ' ' || *c == 0x7f)
            *c = ' ';
    }
    if (!json_object_get(all->strings, text))
        json_object_set_new_nocheck(all->strings, text, json_null());
    const char *stored = json_object_iter_key(must_exist(json_object_iter_at(all->strings, text)));
    free(text);
    return stored;
}

const char *stored_string(results *all, const char *text)
{
    void *known = json_object_iter_at(all->strings, text);
    return known ? json_object_iter_key(known) : store_and_free(all, must_exist(strdup(text)));
}

const char *stored_path(results *all, const char *path)
{
    char *copy = must_exist(strdup(path));
    json_t *as_utf8 = json_string(path);
    for (char *c = copy; !as_utf8 && *c; c++)
        if (*c & 0x80)
            *c = '?';
    json_decref(as_utf8);
    return store_and_free(all, copy);
}

static bool is_successor(json_t *array, size_t index)
{
    json_t *before = json_array_get(array, index - 1), *value = json_array_get(array, index);
    return json_is_integer(before) && json_is_integer(value) && json_integer_value(before) >= 0 &&
           json_integer_value(value) > 0 &&
           json_integer_value(value) - 1 == json_integer_value(before);
}

static short_text number_text(json_t *number)
{
    short_text result;
    if (json_is_integer(number))
        snprintf(result.text, sizeof result.text, "%" JSON_INTEGER_FORMAT,
                 json_integer_value(number));
    else
        snprintf(result.text, sizeof result.text, "%.10g", json_real_value(number));
    return result;
}

static void write_value(FILE *out, json_t *value);

static void write_array(FILE *out, json_t *array)
{
    for (size_t i = 0; i < json_array_size(array); i++) {
        json_t *item = json_array_get(array, i);
        if (i > 0)
            fputs(json_is_number(item) ? "," : ", ", out);
        write_value(out, item);
        size_t first = i;
        while (is_successor(array, i + 1))
            i++;
        if (i > first)
            fprintf(out, "-%" JSON_INTEGER_FORMAT, json_integer_value(json_array_get(array, i)));
    }
}

static void write_value(FILE *out, json_t *value)
{
    if (json_is_string(value)) {
        fputs(json_string_value(value), out);
    } else if (json_is_number(value)) {
        fputs(number_text(value).text, out);
    } else if (json_is_boolean(value)) {
        fputs(json_is_true(value) ? "yes" : "no", out);
    } else if (json_is_array(value)) {
        write_array(out, value);
    } else if (json_is_object(value)) {
        const char *name, *separator = "";
        json_t *member;
        json_object_foreach (value, name, member) {
            fputs(separator, out);
            if (strcmp(name, "name") != 0)
                fprintf(out, "%s ", name);
            write_value(out, member);
            separator = " ";
        }
    }
}

const char *stored_value(results *all, json_t *value)
{
    if (json_is_string(value))
        return stored_string(all, json_string_value(value));
    if (json_is_array(value) && json_array_size(value) == 0)
        return "";
    if (json_is_number(value))
        return stored_string(all, number_text(value).text);
    string_stream text;
    write_value(string_open(&text), value);
    return store_and_free(all, string_close(&text));
}

const char *stored_command(results *all, json_t *arguments)
{
    string_stream line;
    FILE *out = string_open(&line);
    for (size_t i = 0; i < json_array_size(arguments); i++) {
        if (i > 0)
            fputc(' ', out);
        shell_write_word(out, stored_value(all, json_array_get(arguments, i)), false);
    }
    return store_and_free(all, string_close(&line));
}

static void add_fields(results *all, field_list *fields, const char *parent, json_t *object)
{
    const char *key;
    json_t *value;
    json_object_foreach (object, key, value) {
        const char *name = parent ? store_and_free(all, format_text("%s.%s", parent, key))
                                  : stored_string(all, key);
        if (json_is_object(value))
            add_fields(all, fields, name, value);
        else if (!json_is_null(value))
            LIST_ADD(*fields, (field){name, stored_value(all, value),
                                      json_is_number(value) ? json_number_value(value) : NAN});
    }
}

field_list stored_fields(results *all, json_t *object)
{
    field_list fields = {0};
    add_fields(all, &fields, NULL, object);
    return fields;
}
