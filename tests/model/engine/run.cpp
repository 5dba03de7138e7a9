/* Runs a scenario under each search, and reports in TAP. */
#include "scheduler.hpp"

#include <stdarg.h>

namespace model
{

execution_state execution;
search *strategy;

namespace
{

/* An execution this long counts as a livelock. */
constexpr unsigned step_limit = 20000;
constexpr size_t history_lines = 200;
constexpr uint64_t usual_runs = 1000, usual_bound = 2;

void (*current_scenario)();
rl::map<const char *, bool>::type goals;
int tests_run;

struct suite : rl::test_suite<suite, 1> {
    static constexpr rl::thread_id_t dynamic_thread_count = max_threads - 1;

    void thread(unsigned)
    {
        begin_threads();
        begin_heap();
        begin_fences();
        begin_variables();
        current_scenario();
        end_threads();
        end_heap();
        execution.over = true;
    }
};

struct outcome {
    bool passed;
    uint64_t executions;
    rl::string report;
};

outcome simulate(search &how, bool with_history)
{
    rl::ostringstream report, ignored;
    rl::test_params params;
    params.output_stream = &report;
    params.progress_stream = &ignored;
    params.execution_depth_limit = step_limit;
    params.collect_history = with_history;
    strategy = &how;
    bool passed = rl::run_test<suite, scheduler>(params, ignored, false) == rl::test_result_success;
    strategy = nullptr;
    return {passed, params.stop_iteration, report.str()};
}

/* A failing execution is run again, to record its history. */
outcome explore(search &&how)
{
    outcome result = simulate(how, false);
    if (!result.passed)
        result.report = simulate(how, true).report;
    return result;
}

uint64_t setting(const char *name, uint64_t usual, uint64_t least)
{
    const char *text = getenv(name);
    if (!text || !*text)
        return usual;
    uint64_t value = strtoull(text, nullptr, 10);
    if (text[strspn(text, "0123456789")] || value < least || value > UINT32_MAX) {
        printf("Bail out! %s must be a number from %" PRIu64 " to %u, not '%s'.\n", name, least,
               UINT32_MAX, text);
        exit(2);
    }
    return value;
}

outcome explore_randomly()
{
    return explore(
        random_search(setting("MODEL_SEED", 1, 0), setting("MODEL_RUNS", usual_runs, 1)));
}

/* The cause, and the end of the history. Relacy then repeats that for each thread. */
void print_report(const rl::string &report)
{
    rl::vector<rl::string>::type lines;
    rl::istringstream stream(report);
    for (rl::string line; getline(stream, line) && line != "thread 0:";)
        lines.push_back(line);
    for (size_t i = 0; i < lines.size(); i++)
        if (i == 0 || (lines[i][0] == '[' && i + history_lines >= lines.size()))
            printf("# %s\n", lines[i].c_str());
}

void require_pass(const char *name, const outcome &result)
{
    if (result.passed)
        return;
    printf("not ok %d - %s\n", tests_run, name);
    print_report(result.report);
    exit(1);
}

/* This says that the scenario is too weak, not that the algorithm is wrong: hence its own status.
 */
void require_goals(const char *name)
{
    for (auto [text, reached] : goals) {
        if (!reached) {
            printf("not ok %d - %s\n# never true: %s\n", tests_run, name, text);
            exit(3);
        }
    }
}

void begin_test(void (*scenario)())
{
    tests_run++;
    current_scenario = scenario;
    goals.clear();
}

} // namespace

void trace_line(site where, const char *format, ...)
{
    char text[200];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    rl::ctx().exec_log_msg(rl::debug_info("source", where.file, where.line), text);
}

unsigned choose(unsigned count)
{
    return strategy->choose(choice::other, count);
}

void fail(const char *why, site where)
{
    char text[400];
    snprintf(text, sizeof text, "%s:%u: %s", where.file, where.line, why);
    rl::ctx().fail_test(text, rl::test_result_user_assert_failed,
                        rl::debug_info("source", where.file, where.line));
    abort(); /* Relacy never resumes a failed thread */
}

void sometimes(bool condition, const char *text)
{
    goals[text] |= condition;
}

void verify(const char *name, void (*scenario)(), size extent)
{
    begin_test(scenario);
    outcome random = explore_randomly();
    require_pass(name, random);
    uint64_t bound = setting("MODEL_BOUND", usual_bound, 1) - (extent == size::large);
    outcome bounded = explore(bounded_search(bound));
    require_pass(name, bounded);
    require_goals(name);
    printf("ok %d - %s (%" PRIu64 " at random, all %" PRIu64 " within bound %" PRIu64 ")\n",
           tests_run, name, random.executions, bounded.executions, bound);
    fflush(stdout);
}

void reject(const char *name, void (*scenario)(), const char *reason)
{
    begin_test(scenario);
    for (const outcome &result :
         {explore(random_search(1, usual_runs)), explore(bounded_search(usual_bound))}) {
        if (result.report.substr(0, result.report.find('\n')).find(reason) == rl::string::npos) {
            printf("not ok %d - %s\n# each search should have found: %s\n", tests_run, name,
                   reason);
            print_report(result.report);
            exit(1);
        }
    }
    printf("ok %d - %s is rejected: %s\n", tests_run, name, reason);
    fflush(stdout);
}

} // namespace model
