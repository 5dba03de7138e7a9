/* Makes few commands of many. For one list option after another, commands that differ in that
 * option alone are joined, so no command gains a point that the first ones lacked. */
#include "analysis/reproduce/options.h"

#include <stdlib.h>
#include <string.h>

void command_set_add(command_set *set, const result_test *test, field_list params, bool measures)
{
    command made = {.values = zeroed_array(set->options.count, sizeof *made.values),
                    .measures = measures};
    for (size_t i = 0; i < set->options.count; i++)
        made.values[i] = row_option_value(&set->options.at[i], test, params);
    LIST_ADD(set->commands, made);
}

static void command_free(row_option_list options, command *gone)
{
    for (size_t i = 0; i < options.count; i++)
        free(gone->values[i]);
    free(gone->values);
}

void command_set_free(command_set *set)
{
    for (size_t i = 0; i < set->commands.count; i++)
        command_free(set->options, &set->commands.at[i]);
    free(set->commands.at);
}

/* The same text for commands that agree in all but one option, and perhaps in their own ones. */
static const char *family_key(string_stream *key, row_option_list options, const command *member,
                              size_t but, bool despite_own)
{
    rewind(key->out);
    for (size_t i = 0; i < options.count; i++) {
        if (member->values[i] && !(despite_own && options.at[i].is_own)) {
            fputc_unlocked('=', key->out);
            fputs_unlocked(i == but ? "" : member->values[i], key->out);
        }
        fputc_unlocked('\n', key->out);
    }
    fputc_unlocked('\0', key->out);
    fflush(key->out);
    return key->text;
}

static int by_rank(const void *a, const void *b)
{
    double left = ((const command *)a)->rank, right = ((const command *)b)->rank;
    return (left > right) - (left < right);
}

static bool is_given(const command_set *set, size_t option)
{
    for (size_t i = 0; i < set->commands.count; i++)
        if (set->commands.at[i].values[option])
            return true;
    return false;
}

/* Numbers by size, and names as they come, so that equal sets make equal lists. */
static void sort_by(command_set *set, size_t option)
{
    json_t *names = must_exist(json_object());
    for (command *each = set->commands.at; each < set->commands.at + set->commands.count; each++) {
        const char *value = each->values[option] ? each->values[option] : "";
        char *end;
        double number = (double)strtoull(value, &end, 10);
        each->rank = end > value ? number : -1 / (1 + (double)key_number(names, value));
    }
    json_decref(names);
    if (set->commands.count > 1)
        qsort(set->commands.at, set->commands.count, sizeof *set->commands.at, by_rank);
}

static void absorb(row_option_list options, command *whole, command *part, size_t option)
{
    char *list = whole->values[option], *last = list ? strrchr(list, ',') : NULL;
    if (list && strcmp(last ? last + 1 : list, part->values[option]) != 0) {
        whole->values[option] = format_text("%s,%s", list, part->values[option]);
        free(list);
    }
    for (size_t i = 0; i < options.count; i++) {
        if (!whole->values[i]) {
            whole->values[i] = part->values[i];
            part->values[i] = NULL;
        }
    }
    whole->measures |= part->measures;
    command_free(options, part);
}

static bool own_options_agree(row_option_list options, const command *a, const command *b)
{
    for (size_t i = 0; i < options.count; i++)
        if (options.at[i].is_own && a->values[i] && b->values[i] &&
            strcmp(a->values[i], b->values[i]) != 0)
            return false;
    return true;
}

static void join(command_set *set, size_t option, bool despite_own)
{
    if (!is_given(set, option))
        return;
    sort_by(set, option);
    command *commands = set->commands.at;
    json_t *seen = must_exist(json_object());
    LIST_OF(size_t) heads = {0}; /* for each family, the command that takes in the others */
    size_t kept = 0;
    string_stream key;
    string_open(&key);
    for (size_t i = 0; i < set->commands.count; i++) {
        size_t family =
            key_number(seen, family_key(&key, set->options, &commands[i], option, despite_own));
        while (heads.count <= family)
            LIST_ADD(heads, kept);
        command *head = &commands[heads.at[family]];
        if (heads.at[family] < kept &&
            (!despite_own || own_options_agree(set->options, head, &commands[i])))
            absorb(set->options, head, &commands[i], option);
        else
            commands[kept++] = commands[i];
    }
    set->commands.count = kept;
    free(string_close(&key));
    free(heads.at);
    json_decref(seen);
}

static void drop_repeats(command_set *set)
{
    json_t *seen = must_exist(json_object());
    size_t kept = 0;
    string_stream key;
    string_open(&key);
    for (size_t i = 0; i < set->commands.count; i++) {
        command *each = &set->commands.at[i];
        size_t first = key_number(seen, family_key(&key, set->options, each, SIZE_MAX, false));
        if (first == kept) {
            set->commands.at[kept++] = *each;
        } else {
            set->commands.at[first].measures |= each->measures;
            command_free(set->options, each);
        }
    }
    set->commands.count = kept;
    free(string_close(&key));
    json_decref(seen);
}

static void join_along(command_set *set, const char *name, bool despite_own)
{
    for (size_t i = 0; i < set->options.count; i++)
        if (strcmp(set->options.at[i].spec.name, name) == 0 && set->options.at[i].spec.is_list)
            join(set, i, despite_own);
}

void command_set_join(command_set *set)
{
    drop_repeats(set);
    /* Settings first: it is threads and algorithms that a sweep leaves ragged. */
    for (size_t i = set->options.count; i-- > 0;) {
        const test_option *option = &set->options.at[i].spec;
        if (option->is_list && !name_listed(NAMES("threads", "algo"), option->name))
            join(set, i, false);
    }
    join_along(set, "threads", false);
    join_along(set, "algo", false);
    /* Algorithms join although only some have options of their own: contenders that share a
     * command take turns, and so meet the same conditions. */
    join_along(set, "algo", true);
}
