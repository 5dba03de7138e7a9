/* The words of a command line. A run's `command` is quoted already, and its words stay so. */
#include "analysis/reproduce/options.h"

#include <string.h>

void word_write(FILE *out, const char *text)
{
    fputc(' ', out);
    shell_write_word(out, text, true);
}

/* The space after the word at `word`, or the end of the line. */
static const char *end_of_word(const char *word)
{
    for (bool quoted = false; *word && (quoted || *word != ' '); word++) {
        if (*word == '\'')
            quoted = !quoted;
        else if (!quoted && *word == '\\' && word[1])
            word++;
    }
    return word;
}

static const char *next_word(const char *word)
{
    const char *end = end_of_word(word);
    return end + (*end != '\0');
}

static bool is_word(const char *word, const char *text)
{
    return strncmp(word, text, strlen(text)) == 0 && end_of_word(word) == word + strlen(text);
}

/* Where one of these options, with its value, ends if it starts at `word`; or NULL. */
static const char *end_of_option(const char *word, const char *const *options)
{
    const char *name = word + (*word == '\'');
    for (; *options; options++) {
        if (is_word(word, *options))
            return end_of_word(next_word(word));
        if (strncmp(name, *options, strlen(*options)) == 0 && name[strlen(*options)] == '=')
            return end_of_word(word);
    }
    return NULL;
}

static void copy_options(FILE *out, const char *typed, const char *const *options)
{
    for (const char *word = typed; *word; word = next_word(word)) {
        const char *end = end_of_option(word, options);
        if (end)
            fprintf(out, " %.*s", (int)(end - word), word);
    }
}

void words_write_unseen(FILE *out, const result_run *run, const result_test *test)
{
    const char *typed = run->command;
    copy_options(out, typed, NAMES("--cpus", "--duration", "--seed", "--counters", "--simulate"));
    if (!is_word(next_word(typed), test->bench))
        return;
    /* Rows show what came of these limits, which varies with the threads and the size. */
    if (strcmp(test->bench, "apps") == 0 && name_listed(NAMES("hash", "list", "stm"), test->name))
        copy_options(out, typed, NAMES("--locks", "--servers"));
    if (strcmp(test->name, "memory") == 0)
        copy_options(out, typed, NAMES("--home"));
    for (const char *word = typed; *word; word = next_word(word))
        if (is_word(word, "--serial"))
            fputs(" --serial", out);
}

char *words_of_trial(const result_run *run)
{
    const char *word = next_word(run->command);
    if (!is_word(word, "trial"))
        return NULL;
    string_stream line;
    FILE *out = string_open(&line);
    fputs("syncscope", out);
    while (*word && !is_word(word, "--")) {
        const char *end = end_of_option(word, NAMES("--out"));
        if (!end) {
            end = end_of_word(word);
            fprintf(out, " %.*s", (int)(end - word), word);
        }
        word = end + (*end != '\0');
    }
    if (*word)
        fprintf(out, " %s", word);
    return string_close(&line);
}
