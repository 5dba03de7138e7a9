#include "support/units.h"

#include <string.h>

#include "tests/unit.h"

static uint64_t parsed(enum quantity kind, const char *text)
{
    uint64_t value = 0;
    sy_error error;
    assert_true(parse_quantity(kind, text, &value, &error));
    return value;
}

static void assert_refused(enum quantity kind, const char *text, const char *cause)
{
    uint64_t value;
    sy_error error;
    assert_false(parse_quantity(kind, text, &value, &error));
    assert_non_null(strstr(error.message, cause));
}

TEST(reads_counts_as_decimal)
{
    assert_int_equal(parsed(QUANTITY_COUNT, "010"), 10);
    assert_int_equal(parsed(QUANTITY_COUNT, "18446744073709551615"), UINT64_MAX);
    assert_refused(QUANTITY_COUNT, "18446744073709551616", "too large");
    const char *const wrong[] = {"", "-1", "+1", "1.5", "0x10", "1e3", "2x"};
    for (size_t i = 0; i < SY_COUNT(wrong); i++)
        assert_refused(QUANTITY_COUNT, wrong[i], "whole number");
}

TEST(a_time_needs_a_unit_except_zero)
{
    assert_int_equal(parsed(QUANTITY_TIME, "0"), 0);
    assert_int_equal(parsed(QUANTITY_TIME, "200ms"), 200000000);
    assert_int_equal(parsed(QUANTITY_TIME, "0.3s"), 300000000);
    assert_int_equal(parsed(QUANTITY_TIME, "1.5us"), 1500);
    assert_int_equal(parsed(QUANTITY_TIME, "2min"), 120 * SECOND);
    assert_refused(QUANTITY_TIME, "9999999999999h", "too large");
    const char *const wrong[] = {"200", "ms", ".s", "1,5s", "-1s", "nans", "1sec"};
    for (size_t i = 0; i < SY_COUNT(wrong); i++)
        assert_refused(QUANTITY_TIME, wrong[i], "with a unit");
}

TEST(sizes_are_binary)
{
    assert_int_equal(parsed(QUANTITY_BYTES, "4096"), 4096);
    assert_int_equal(parsed(QUANTITY_BYTES, "1.5MiB"), 1572864);
    assert_refused(QUANTITY_BYTES, "1TB", "a size");
}

TEST(prints_what_it_reads)
{
    const char *const times[] = {"0", "100ns", "1.5us", "200ms", "90s", "5min", "24h"};
    for (size_t i = 0; i < SY_COUNT(times); i++)
        assert_string_equal(format_quantity(QUANTITY_TIME, parsed(QUANTITY_TIME, times[i])).text,
                            times[i]);
    assert_string_equal(format_quantity(QUANTITY_BYTES, 48 * KIB).text, "48KiB");
}

TEST(minutes_and_hours_have_no_fractions)
{
    const char *const times[][2] = {{"4.603min", "276.2s"}, {"19.5min", "1170s"},
                                    {"20.7min", "21min"},   {"2.5h", "150min"},
                                    {"30.2h", "30h"},       {"1h", "60min"}};
    for (size_t i = 0; i < SY_COUNT(times); i++)
        assert_string_equal(format_quantity(QUANTITY_TIME, parsed(QUANTITY_TIME, times[i][0])).text,
                            times[i][1]);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(reads_counts_as_decimal),
        cmocka_unit_test(a_time_needs_a_unit_except_zero),
        cmocka_unit_test(sizes_are_binary),
        cmocka_unit_test(prints_what_it_reads),
        cmocka_unit_test(minutes_and_hours_have_no_fractions),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
