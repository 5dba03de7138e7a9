/* What a model test includes, before any header of the library.
 *
 * A scenario is a function that sets up, runs threads, checks and frees. It runs many thousands of
 * times, so it keeps its state in locals. Threads switch only inside the platform's calls: a plain
 * variable is therefore exact and unchecked, and serves to observe without ordering anything. */
#ifndef MODEL_HPP
#define MODEL_HPP

#include "platform/platform.hpp"

/* Must hold in every execution. */
#define CHECK(condition) ((condition) ? (void)0 : model::fail(#condition, model::here()))
/* Must hold in at least one, to show that the scenario gets where it is meant to. */
#define SOMETIMES(condition) model::sometimes(condition, #condition)

#define VERIFY(scenario) model::verify(#scenario, scenario, model::size::small)
#define VERIFY_LARGE(scenario) model::verify(#scenario, scenario, model::size::large)
#define REJECT(scenario, reason) model::reject(#scenario, scenario, reason)

/* Runs body(0) to body(count - 1) at once, and waits for them. */
template <class Body> void run_threads(unsigned count, Body body)
{
    struct task {
        Body *body;
        unsigned index, thread;
    } tasks[model::max_threads];
    auto run = [](void *argument) {
        task *mine = static_cast<task *>(argument);
        (*mine->body)(mine->index);
    };
    CHECK(count < model::max_threads);
    for (unsigned i = 0; i < count; i++)
        tasks[i] = {&body, i, model::spawn(run, &tasks[i])};
    for (unsigned i = 0; i < count; i++)
        model::join(tasks[i].thread);
}

#endif
