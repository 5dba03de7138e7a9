#include "options.h"

#include <assert.h>
#include <getopt.h>
#include <stdlib.h>
#include <string.h>

#include "support/fail.h"

enum { MAX_LIST_ITEMS = 1 << 16 };

enum quantity option_quantity(const struct option_spec *option)
{
    if (option->type == OPTION_TIME)
        return QUANTITY_TIME;
    return option->type == OPTION_BYTES ? QUANTITY_BYTES : QUANTITY_COUNT;
}

char *join_choices(const char *(*choice)(size_t index))
{
    char *joined = format_text("%s", choice(0));
    for (size_t i = 1; choice(i); i++) {
        char *longer = format_text("%s, %s", joined, choice(i));
        free(joined);
        joined = longer;
    }
    return joined;
}

size_t find_choice(const char *(*choice)(size_t index), const char *name)
{
    for (size_t i = 0; choice(i); i++)
        if (strcmp(choice(i), name) == 0)
            return i;
    return SIZE_MAX;
}

static bool append_range(struct option_value *value, uint64_t first, uint64_t last, sy_error *error)
{
    if (last - first >= MAX_LIST_ITEMS - value->count)
        return sy_fail(error, "a list may hold at most %d values", MAX_LIST_ITEMS);
    size_t added = last - first + 1;
    value->items = must_exist(reallocarray(value->items, value->count + added, sizeof(uint64_t)));
    for (size_t i = 0; i < added; i++)
        value->items[value->count++] = first + i;
    return true;
}

static bool parse_choice(struct option_value *value, const char *item, sy_error *error)
{
    const struct option_spec *option = value->option;
    size_t count = 0;
    for (; option->choice(count); count++)
        if (strcmp(option->choice(count), item) == 0)
            return append_range(value, count, count, error);
    if (option->is_list && option->preset && strcmp(option->preset, "all") == 0 &&
        strcmp(item, "all") == 0)
        return append_range(value, 0, count - 1, error);
    if (!value->given)
        return true; /* a default may name what a trimmed build lacks */
    char *valid = join_choices(option->choice);
    sy_error_set(error, "unknown name '%s'; the valid ones are %s", item, valid);
    free(valid);
    return false;
}

static bool parse_bounded(const struct option_spec *option, const char *item, uint64_t *number,
                          sy_error *error)
{
    enum quantity kind = option_quantity(option);
    if (!parse_quantity(kind, item, number, error))
        return false;
    if (*number < option->min)
        return sy_fail(error, "%s is too small; it must be at least %s", item,
                       format_quantity(kind, option->min).text);
    if (*number > option->max)
        return sy_fail(error, "%s is too large; the limit is %s", item,
                       format_quantity(kind, option->max).text);
    return true;
}

static bool parse_item(struct option_value *value, char *item, sy_error *error)
{
    const struct option_spec *option = value->option;
    if (*item == '\0')
        return sy_fail(error, "a value is missing");
    if (option->has_auto && strcmp(item, "auto") == 0)
        return append_range(value, OPTION_AUTO, OPTION_AUTO, error);
    if (option->type == OPTION_CHOICE)
        return parse_choice(value, item, error);

    char *dash = option->is_list && option->type == OPTION_COUNT ? strchr(item + 1, '-') : NULL;
    if (dash && dash[1] == '\0')
        return sy_fail(error, "the range %s has no end", item);
    if (dash)
        *dash = '\0';
    uint64_t first;
    uint64_t last;
    if (!parse_bounded(option, item, &first, error) ||
        !parse_bounded(option, dash ? dash + 1 : item, &last, error))
        return false;
    if (dash && first > last)
        return sy_fail(error, "the range %s-%s runs backwards", item, dash + 1);
    return append_range(value, first, last, error);
}

static char *trim_spaces(char *text)
{
    text += strspn(text, " ");
    for (size_t end = strlen(text); end > 0 && text[end - 1] == ' '; end--)
        text[end - 1] = '\0';
    return text;
}

static bool set_value(struct option_value *value, const char *text, sy_error *error)
{
    const struct option_spec *option = value->option;
    value->count = 0;
    value->text = text;
    if (option->type == OPTION_FLAG)
        return true;
    if (option->type == OPTION_TEXT)
        return *text ? true : sy_fail(error, "a value is missing");

    char *copy = format_text("%s", text);
    bool parsed = true;
    for (char *rest = copy; parsed && rest;)
        parsed = parse_item(value, trim_spaces(strsep(&rest, option->is_list ? "," : "")), error);
    free(copy);
    return parsed;
}

struct option_value *options_find(const struct option_set *set, const char *name)
{
    for (size_t i = 0; i < set->count; i++)
        if (strcmp(set->values[i].option->name, name) == 0)
            return &set->values[i];
    return NULL;
}

const struct option_value *option_get(const struct option_set *set,
                                      const struct option_spec *wanted)
{
    const struct option_value *value = options_find(set, wanted->name);
    assert(value);
    return value;
}

uint64_t option_number(const struct option_set *set, const struct option_spec *wanted)
{
    const struct option_value *value = option_get(set, wanted);
    if (value->count == 0 && wanted->type == OPTION_CHOICE && value->text)
        fail_usage("--%s: the default, %s, is not in this build; give one of %s", wanted->name,
                   value->text, join_choices(wanted->choice));
    return value->count > 0 ? value->items[0] : 0;
}

void options_declare(struct option_set *set, const struct option_spec *const *table)
{
    for (; *table; table++) {
        if (options_find(set, (*table)->name))
            continue;
        set->values = must_exist(reallocarray(set->values, set->count + 1, sizeof *set->values));
        struct option_value *value = &set->values[set->count++];
        *value = (struct option_value){.option = *table};
        sy_error error;
        if ((*table)->preset && !set_value(value, (*table)->preset, &error))
            fail_run("the default of --%s is wrong: %s", (*table)->name, error.message);
    }
}

bool options_assign(struct option_set *set, const char *name, const char *text, sy_error *error)
{
    struct option_value *value = options_find(set, name);
    if (!value)
        return sy_fail(error, "unknown option --%s", name);
    value->given = true;
    sy_error cause;
    return set_value(value, text, &cause) ? true : sy_fail(error, "--%s: %s", name, cause.message);
}

static bool refuse_unknown(const struct option_set *set, const char *word, sy_error *error)
{
    sy_error_set(error, "unknown option '%s'; the valid ones are", word);
    for (size_t i = 0; i < set->count; i++) {
        if (!set->values[i].option->help)
            continue;
        size_t used = strlen(error->message);
        snprintf(error->message + used, sizeof error->message - used, " --%s",
                 set->values[i].option->name);
    }
    return false;
}

/* Abbreviations are refused: a script that used one would break when an option is added. */
static bool is_spelt_out(const char *word, const char *name)
{
    return strcspn(word + 2, "=") == strlen(name);
}

bool options_parse(struct option_set *set, int argc, char **argv, sy_error *error)
{
    struct option *table = zeroed_array(set->count + 1, sizeof *table);
    for (size_t i = 0; i < set->count; i++) {
        table[i].name = set->values[i].option->name;
        table[i].has_arg =
            set->values[i].option->type == OPTION_FLAG ? no_argument : required_argument;
    }
    set->operands = zeroed_array((size_t)argc, sizeof(char *));
    bool parsed = true;
    optind = 0;
    while (parsed) {
        char *word = argv[optind > 0 ? optind : 1];
        int index = 0;
        int found = getopt_long(argc, argv, "-:", table, &index);
        if (found == -1)
            break;
        if (found == 1)
            set->operands[set->operand_count++] = word;
        else if (found == ':')
            parsed = sy_fail(error, "%s needs a value", word);
        else if (found == '?' || !is_spelt_out(word, table[index].name))
            parsed = refuse_unknown(set, word, error);
        else
            parsed = options_assign(set, table[index].name, optarg ? optarg : "", error);
    }
    while (parsed && optind < argc) /* what follows "--" */
        set->operands[set->operand_count++] = argv[optind++];
    free(table);
    return parsed;
}

void options_free(struct option_set *set)
{
    for (size_t i = 0; i < set->count; i++)
        free(set->values[i].items);
    free(set->values);
    free(set->operands);
    *set = (struct option_set){0};
}
