/* The input as the value of each type of option. */
#include "fuzz.h"
#include "harness/options/options.h"

static const char *colour(size_t index)
{
    return index == 0 ? "red" : index == 1 ? "green" : NULL;
}

static const struct option_spec specs[] = {
    {.name = "counts", .type = OPTION_COUNT, .is_list = true, .min = 1, .max = 4096},
    {.name = "seeds", .type = OPTION_COUNT, .is_list = true, .max = UINT64_MAX},
    {.name = "times", .type = OPTION_TIME, .is_list = true, .max = HOUR, .has_auto = true},
    {.name = "size", .type = OPTION_BYTES, .min = KIB, .max = 1024 * GIB},
    {.name = "colours",
     .type = OPTION_CHOICE,
     .is_list = true,
     .choice = colour,
     .preset = "all",
     .max = 1},
};

static void check_option(const struct option_spec *spec, const char *text)
{
    struct option_set set = {0};
    sy_error error;
    options_declare(&set, (const struct option_spec *const[]){spec, NULL});
    if (options_assign(&set, spec->name, text, &error)) {
        const struct option_value *value = option_get(&set, spec);
        REQUIRE(value->count == 1 || (spec->is_list && value->count > 1));
        for (const uint64_t *item = value->items; item < value->items + value->count; item++)
            REQUIRE((*item >= spec->min && *item <= spec->max) ||
                    (spec->has_auto && *item == OPTION_AUTO));
    }
    options_free(&set);
}

/* A quantity is printed to four figures, or as 20 or more whole minutes or hours. Half of the range
 * leaves room for rounding up. */
static void check_round_trip(enum quantity kind, const char *text)
{
    uint64_t value, again;
    sy_error error;
    if (!parse_quantity(kind, text, &value, &error) || value > UINT64_MAX / 2)
        return;
    REQUIRE(parse_quantity(kind, format_quantity(kind, value).text, &again, &error));
    bool is_whole = kind == QUANTITY_TIME && value >= HOUR / 3;
    REQUIRE(max_u64(value, again) - min_u64(value, again) <= value / (is_whole ? 40 : 1000));
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    char *text = input_string(data, size);
    for (size_t i = 0; i < SY_COUNT(specs); i++)
        check_option(&specs[i], text);
    check_round_trip(QUANTITY_COUNT, text);
    check_round_trip(QUANTITY_TIME, text);
    check_round_trip(QUANTITY_BYTES, text);
    free(text);
    return 0;
}
