#include "plot/report/sections.h"

#include <string.h>

static const report_layer layers[] = {
    {"Coherence", "What it costs to move a cache line. Everything below is made of these moves.",
     .bench = "ccbench"},
    {"Atomics", "How many atomic operations one word can take, as threads contend for it.",
     .bench = "atomics"},
    {"Locks", "Which lock is fastest and which is fair, at each level of contention.",
     .bench = "locks"},
    {"Message passing", "What it costs to send a message through shared memory.", .bench = "mp"},
    {"Delegation", "When it pays to send the critical section to the data, and not take a lock.",
     .bench = "mp", .tests = {"delegation", "latency", "rcl"}},
    {"Apps", "Whole data structures under locks, under delegation, and without either.",
     .bench = "apps"},
    {"Programs", "Unmodified programs, with their mutexes replaced.", .bench = "trial"},
    {"Other tests",
     "This version of syncscope does not know these, and plots them by their parameters.",
     .bench = ""},
};

const report_layer *layer_of(const result_test *test)
{
    const report_layer *found = &layers[SY_COUNT(layers) - 1];
    for (const report_layer *layer = layers; layer < layers + SY_COUNT(layers); layer++)
        if (strcmp(layer->bench, test->bench) == 0 &&
            (!layer->tests[0] || name_listed(layer->tests, test->name)))
            found = layer;
    return found;
}
