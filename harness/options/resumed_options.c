/* `syncscope COMMAND --resume DIR` with no other option takes them from the run in DIR. */
#include <stdlib.h>
#include <string.h>

#include "command_line.h"
#include "harness/output/resume.h"
#include "harness/output/store.h"
#include "support/fail.h"

static const char *resumed_folder(int argc, char **argv)
{
    for (int i = 1; i < argc; i++) {
        if (strcmp(argv[i], "--resume") == 0 && i + 1 < argc)
            return argv[i + 1];
        if (strncmp(argv[i], "--resume=", strlen("--resume=")) == 0)
            return argv[i] + strlen("--resume=");
    }
    return NULL;
}

/* Whether `given` is the command, and perhaps its test, that `stored` starts with. */
static bool only_names(const json_t *given, const json_t *stored)
{
    for (size_t i = 0; i < json_array_size(given); i++)
        if (json_string_value(json_array_get(given, i))[0] == '-' ||
            !json_equal(json_array_get(given, i), json_array_get(stored, i + 1)))
            return false;
    return true;
}

int run_with_resumed_options(int (*command)(int argc, char **argv), int argc, char **argv)
{
    const char *folder = resumed_folder(argc, argv);
    if (!folder)
        return command(argc, argv);
    struct earlier_run earlier;
    sy_error error;
    if (!earlier_run_read(&earlier, folder, &error))
        fail_usage("--resume: %s", error.message);
    json_t *typed = must_exist(json_array());
    for (int i = 0; i < argc; i++)
        json_array_append_new(typed, json_any_string(argv[i]));
    json_t *given = measuring_words(typed);
    json_t *stored = measuring_words(json_object_get(earlier.header, "command"));

    char **words = zeroed_array(json_array_size(stored) + (size_t)argc + 1, sizeof *words);
    int count = 0;
    size_t names = only_names(given, stored) ? json_array_size(given) : 0;
    for (size_t i = 1; names > 0 && i < json_array_size(stored); i++)
        words[count++] = (char *)json_string_value(json_array_get(stored, i));
    for (int i = (int)names; i < argc; i++)
        words[count++] = argv[i];
    int status = command(count, words);

    free(words);
    json_decref(stored);
    json_decref(given);
    json_decref(typed);
    earlier_run_free(&earlier);
    return status;
}
