/* Relacy, without the macros of relacy.hpp that take over new, free and the pthread names. It does
 * replace operator new, so the engine uses its containers, which go straight to malloc. */
#ifndef MODEL_RELACY_HPP
#define MODEL_RELACY_HPP

#include <relacy/context.hpp>

#include <relacy/atomic.hpp>
#include <relacy/context_base_impl.hpp>
#include <relacy/stdlib/condition_variable.hpp>
#include <relacy/stdlib/event.hpp>
#include <relacy/stdlib/mutex.hpp>
#include <relacy/var.hpp>

#include <inttypes.h>

#include "engine.hpp"
#include "search.hpp"

namespace model
{

using thread_state = rl::thread_info<max_threads>;

inline thread_state &current()
{
    return *static_cast<thread_state *>(rl::ctx().threadx_);
}

/* What the parts of the engine share during one execution. */
struct execution_state {
    bool yielding; /* the running thread wants another to go next */
    bool over;     /* the scenario has returned */
    uint64_t steps;
};

extern execution_state execution;
extern search *strategy;

/* A point at which another thread may run. */
inline void step()
{
    rl::ctx().sched();
}

/* Adds a line to the history that a failure prints. */
void trace_line(site where, const char *format, ...) __attribute__((format(printf, 2, 3)));
#define MODEL_TRACE(...) (rl::ctx().collecting_history() ? trace_line(__VA_ARGS__) : (void)0)

/* The latest value of an atomic variable, with no step and no ordering. */
uint64_t latest(const void *address);

void begin_variables();
void begin_fences();
void begin_heap();
void end_heap();
void begin_threads();
void end_threads();

} // namespace model

#endif
