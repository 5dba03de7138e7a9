#include "journal.h"

#include <errno.h>
#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "support/fail.h"
#include "support/units.h"

/* A line has the summary's fields as one array of numbers, in the order of visit_fields. */
struct cursor {
    FILE *out;        /* for writing */
    const json_t *in; /* for reading */
    size_t at;
};

static double visit(struct cursor *cursor, double value)
{
    if (!cursor->out)
        return json_number_value(json_array_get(cursor->in, cursor->at++));
    fprintf(cursor->out, "%s%.12g", cursor->at++ > 0 ? "," : "", isfinite(value) ? value : 0);
    return value;
}

static void visit_real(struct cursor *cursor, double *field)
{
    *field = visit(cursor, *field);
}

static uint64_t visit_count(struct cursor *cursor, uint64_t value)
{
    return (uint64_t)fmin(fmax(visit(cursor, (double)value), 0), 0x1p62);
}

/* Most buckets are empty, so only the stretch that has the others is kept. */
static void visit_histogram(struct cursor *cursor, struct histogram *histogram)
{
    size_t first = 0;
    size_t end = HISTOGRAM_BUCKETS;
    while (end > 0 && histogram->counts[end - 1] == 0)
        end--;
    while (first < end && histogram->counts[first] == 0)
        first++;
    histogram->max_ns = visit_count(cursor, histogram->max_ns);
    first = visit_count(cursor, first);
    end = min_u64(visit_count(cursor, end), HISTOGRAM_BUCKETS);
    for (size_t i = first; i < end; i++)
        histogram->counts[i] = visit_count(cursor, histogram->counts[i]);
}

static void visit_fields(struct cursor *cursor, struct journal_entry *entry, struct sample *summary)
{
    entry->sample_ns = visit_count(cursor, entry->sample_ns);
    summary->pass = (uint32_t)visit_count(cursor, summary->pass);
    summary->merged = (uint32_t)visit_count(cursor, summary->merged);
    summary->moved = visit_count(cursor, summary->moved);
    summary->preempted = visit_count(cursor, summary->preempted);
    summary->idle = visit_count(cursor, summary->idle);
    summary->cpu_ns = visit_count(cursor, summary->cpu_ns);
    summary->microjoules = visit_count(cursor, summary->microjoules);
    summary->all_operations = visit_count(cursor, summary->all_operations);
    visit_real(cursor, &summary->value);
    visit_real(cursor, &summary->ci95.low);
    visit_real(cursor, &summary->ci95.high);
    visit_real(cursor, &summary->probe_ns);
    visit_real(cursor, &summary->pace_ns);
    visit_real(cursor, &summary->transfers);
    visit_real(cursor, &summary->remote_transfers);
    for (size_t i = 0; i < MAX_METRICS; i++)
        visit_real(cursor, &summary->metrics[i]);
    for (size_t i = 0; i < entry->tallies; i++)
        summary->tallies[i] = visit_count(cursor, summary->tallies[i]);
    for (size_t i = 0; i < MAX_HISTOGRAMS && entry->has_histograms; i++) {
        visit_real(cursor, &summary->longest_ns[i]);
        visit_histogram(cursor, &summary->histograms[i]);
    }
}

static _Noreturn void fail_damaged(const struct journal *journal, const char *where)
{
    fail_usage("--resume: '%s' is damaged (%s); remove it, and the rows so far stay as they are",
               journal->path, where);
}

static _Noreturn void fail_to_write(const struct journal *journal)
{
    fail_run("cannot write '%s': %s; the records so far are kept", journal->path, strerror(errno));
}

static void set_path(struct journal *journal, const char *folder)
{
    free(journal->path);
    journal->path = format_text("%s/passes.jsonl", folder);
}

static void take_line(struct journal *journal, const char *text, size_t number)
{
    json_t *line = json_loads(text, 0, NULL);
    const char *key;
    json_int_t elapsed_ns;
    json_t *fields;
    if (json_unpack(line, "{ss sI so}", "point", &key, "elapsed_ns", &elapsed_ns, "summary",
                    &fields) != 0 ||
        elapsed_ns < 0)
        fail_damaged(journal, format_text("line %zu", number));
    if (!json_object_get(journal->entries, key))
        json_object_set_new(journal->entries, key, json_array());
    json_array_append(json_object_get(journal->entries, key), fields);
    journal->elapsed_ns = max_u64(journal->elapsed_ns, (uint64_t)elapsed_ns);
    json_decref(line);
}

void journal_read(struct journal *journal, const char *folder)
{
    set_path(journal, folder);
    FILE *in = fopen(journal->path, "re");
    if (!in && errno == ENOENT)
        return;
    journal->entries = must_exist(json_object());
    char *text = NULL;
    size_t room = 0;
    ssize_t length;
    for (size_t number = 1;
         in && (length = getline(&text, &room, in)) > 0 && text[length - 1] == '\n'; number++) {
        take_line(journal, text, number);
        journal->whole_bytes += length;
    }
    if (!in || ferror(in))
        fail_usage("--resume: cannot read '%s': %s", journal->path, strerror(errno));
    free(text);
    fclose(in);
}

void journal_restore(const struct journal *journal, struct journal_entry *entry,
                     struct sample_list *summaries)
{
    size_t i;
    json_t *fields;
    json_array_foreach (json_object_get(journal->entries, entry->key), i, fields) {
        struct sample summary = {.tallies = zeroed_array(entry->tallies, sizeof(uint64_t))};
        if (entry->has_histograms)
            summary.histograms = zeroed_array(MAX_HISTOGRAMS, sizeof *summary.histograms);
        struct cursor cursor = {.in = fields};
        visit_fields(&cursor, entry, &summary);
        if (cursor.at != json_array_size(fields))
            fail_damaged(journal, entry->key);
        LIST_ADD(*summaries, summary);
    }
}

void journal_open(struct journal *journal, const char *folder)
{
    set_path(journal, folder);
    json_object_clear(journal->entries);
    journal->file = fopen(journal->path, "ae");
    if (!journal->file || ftruncate(fileno(journal->file), journal->whole_bytes) != 0)
        fail_to_write(journal);
}

void journal_add(struct journal *journal, struct journal_entry entry, const struct sample *summary)
{
    if (!journal->file)
        return;
    json_t *key = must_exist(json_string(entry.key));
    fputs("{\"point\":", journal->file);
    json_dumpf(key, journal->file, JSON_ENCODE_ANY);
    json_decref(key);
    fprintf(journal->file, ",\"elapsed_ns\":%" PRIu64 ",\"summary\":[", entry.elapsed_ns);
    struct sample copy = *summary;
    visit_fields(&(struct cursor){.out = journal->file}, &entry, &copy);
    fputs("]}\n", journal->file);
}

void journal_flush(struct journal *journal)
{
    if (journal->file && (fflush(journal->file) != 0 || ferror(journal->file)))
        fail_to_write(journal);
}

void journal_close(struct journal *journal, bool run_has_ended)
{
    if (journal->file) {
        fclose(journal->file);
        if (run_has_ended)
            unlink(journal->path);
    }
    json_decref(journal->entries);
    free(journal->path);
}
