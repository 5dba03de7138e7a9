#include "tests/fixtures/made_up_results.h"

#include "analysis/results.h"

static void save_locks(const char *path, const char *facts, const char *const *algos)
{
    add_run("Model", facts);
    for (; *algos; algos++)
        add_lock(*algos, (made_up){.median = 5});
    save_records(path);
}

/* "name: runs, rows; " for each machine. */
static const char *machines_in(const char *const *paths)
{
    size_t count = 0;
    while (paths[count])
        count++;
    sy_error error;
    results_free(loaded);
    loaded = must_exist(results_load(paths, count, &error));
    string_stream text;
    FILE *out = string_open(&text);
    for (size_t m = 0; m < loaded->machines.count; m++) {
        const result_machine *machine = &loaded->machines.at[m];
        fprintf(out, "%s: %zu, %zu; ", machine->name, machine->runs.count,
                machine->tests.at[0].rows.count);
    }
    return until_teardown(string_close(&text));
}

TEST(parts_join_until_they_share_over_half_of_the_smaller)
{
    save_locks("a", "", NAMES("tas", "ttas", "mcs", "clh"));
    save_locks("half", "", NAMES("tas", "ticket"));
    save_locks("most", "", NAMES("tas", "mcs", "ticket"));
    assert_string_equal(machines_in(NAMES("a", "half")), "Model: 2, 6; ");
    assert_int_equal(loaded->machines.at[0].tests.at[0].rows.at[5].run, 1);
    assert_string_equal(machines_in(NAMES("a", "most")), "a (Model): 1, 4; most (Model): 1, 3; ");
    assert_string_equal(machines_in(NAMES("most", "a")), "most (Model): 1, 3; a (Model): 1, 4; ");
    assert_string_equal(machines_in(NAMES("a", "./a")), "Model: 1, 4; ");
}

TEST(a_part_joins_the_first_run_that_it_does_not_repeat)
{
    save_locks("old-1", "", NAMES("tas"));
    save_locks("old-2", "", NAMES("mcs"));
    save_locks("new-1", "", NAMES("tas"));
    save_locks("new-2", "", NAMES("mcs"));
    assert_string_equal(machines_in(NAMES("old-1", "old-2", "new-1", "new-2")),
                        "old-1 (Model): 2, 2; new-1 (Model): 2, 2; ");
}

TEST(one_path_is_one_machine_and_labels_keep_what_differs)
{
    sy_error error;
    assert_true(folder_create("runs/before", &error) && folder_create("runs/after", &error));
    save_locks("runs/before/results.jsonl", "", NAMES("tas"));
    save_locks("runs/after/results.jsonl", "", NAMES("tas"));
    assert_string_equal(machines_in(NAMES("runs")), "Model: 2, 2; ");
    assert_string_equal(machines_in(NAMES("runs/before/", "runs/after/results.jsonl")),
                        "before (Model): 1, 1; after (Model): 1, 1; ");
}

TEST(another_kernel_stands_apart_under_its_path)
{
    save_locks("a", ",`kernel`:`6.1`", NAMES("tas"));
    save_locks("b\xff\n", ",`kernel`:`6.2`", NAMES("mcs"));
    assert_has(machines_in(NAMES("a", "b\xff\n")), "a (Model): 1, 1; b");
    json_t *as_utf8 = json_string(loaded->machines.at[1].name);
    assert_non_null(as_utf8);
    json_decref(as_utf8);
    assert_lacks(loaded->machines.at[1].name, "\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SCRATCH_TEST(parts_join_until_they_share_over_half_of_the_smaller),
        SCRATCH_TEST(a_part_joins_the_first_run_that_it_does_not_repeat),
        SCRATCH_TEST(one_path_is_one_machine_and_labels_keep_what_differs),
        SCRATCH_TEST(another_kernel_stands_apart_under_its_path),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
