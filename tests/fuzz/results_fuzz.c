/* A results file, as `report` and `--resume` read it. */
#include "harness/output/resume.h"
#include "loading.h"

static char folder[] = "/tmp/syncscope-fuzz-XXXXXX";
static char *link_path;

static void remove_folder(void)
{
    unlink(link_path);
    rmdir(folder);
}

static void check_resuming(const char *path, const uint8_t *data, size_t size)
{
    if (!link_path) {
        REQUIRE(mkdtemp(folder));
        link_path = format_text("%s/results.jsonl", folder);
        REQUIRE(symlink(path, link_path) == 0 && atexit(remove_folder) == 0);
    }
    struct earlier_run earlier;
    sy_error error;
    if (earlier_run_read(&earlier, folder, &error)) {
        /* What lies beyond is cut away: never a whole line, nor a whole record. */
        size_t kept = (size_t)earlier.whole_bytes;
        REQUIRE(kept <= size);
        REQUIRE(!memchr(data + kept, '\n', size - kept) && !memchr(data + kept, '\r', size - kept));
        REQUIRE(!json_loadb((const char *)data + kept, size - kept, JSON_DISABLE_EOF_CHECK, NULL));
        json_decref(measuring_words(json_object_get(earlier.header, "command")));
    }
    earlier_run_free(&earlier);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const char *path = input_file(data, size);
    results_free(load_and_check(path));
    check_resuming(path, data, size);
    return 0;
}
