/* Puts Relacy's decisions to the current search. Left alone, threads take turns whenever one
 * waits, so an execution that does not end is the algorithm's fault. */
#ifndef MODEL_SCHEDULER_HPP
#define MODEL_SCHEDULER_HPP

#include "relacy.hpp"

namespace model
{

class scheduler : public rl::scheduler<scheduler, rl::scheduler_thread_info, max_threads>
{
    using base = rl::scheduler<scheduler, rl::scheduler_thread_info, max_threads>;
    using id = rl::thread_id_t;

  public:
    struct task_t {
    };

    using base::base;

    id iteration_begin_impl()
    {
        strategy->begin();
        execution = {};
        std::fill_n(stalled_until_, max_threads, 0);
        return 0;
    }

    bool iteration_end_impl()
    {
        return !strategy->advance();
    }

    id schedule_impl(rl::unpark_reason &reason, unsigned)
    {
        bool yielding = std::exchange(execution.yielding, false);
        execution.steps++;
        if (execution.over)
            return running_threads[0];
        unsigned sleepers = static_cast<unsigned>(spurious_thread_count_);
        if (unsigned which = strategy->choose(choice::accident, sleepers + 1))
            return wake(spurious_threads_[which - 1]->index_, rl::unpark_reason_spurious, reason);
        id next = pick_thread(yielding);
        return runnable(next) ? next : wake(next, rl::unpark_reason_timeout, reason);
    }

    unsigned rand_impl(unsigned count, rl::sched_type type)
    {
        bool is_load = type == rl::sched_type_atomic_load;
        return strategy->choose(is_load ? choice::stale : choice::other, count);
    }

    /* Relacy asks for these, to show progress and to resume a search. */
    rl::iteration_t iteration_count_impl()
    {
        return iter_;
    }
    void get_state_impl(std::ostream &)
    {
    }
    void set_state_impl(std::istream &)
    {
    }
    void on_thread_block(id, bool)
    {
    }

  private:
    /* Long enough for the others to run out of patience, or through a whole acquisition. */
    static constexpr uint64_t stall_steps = 64;

    bool runnable(id thread) const
    {
        return threads_[thread].state_ == rl::thread_state_running;
    }

    bool may_time_out(id thread) const
    {
        auto end = timed_threads_ + timed_thread_count_;
        return std::find(timed_threads_, end, &threads_[thread]) != end;
    }

    id wake(id thread, rl::unpark_reason why, rl::unpark_reason &reason)
    {
        unpark_thread(thread);
        reason = why;
        return thread;
    }

    /* Those who could go next, in turn from `first`. */
    unsigned list_candidates(id first, bool even_stalled, id *candidates) const
    {
        unsigned count = 0;
        for (id i = 0; i < id{max_threads}; i++) {
            id thread = (first + i) % id{max_threads};
            if ((runnable(thread) || may_time_out(thread)) &&
                (even_stalled || stalled_until_[thread] <= execution.steps))
                candidates[count++] = thread;
        }
        return count;
    }

    id pick_thread(bool yielding)
    {
        id running = thread_->index_;
        bool goes_on = runnable(running) && !yielding;
        id first = goes_on ? running : running + 1;
        id candidates[max_threads];
        unsigned count = list_candidates(first, false, candidates);
        if (count == 0)
            count = list_candidates(first, true, candidates);
        id next = candidates[strategy->choose(goes_on ? choice::preempt : choice::next, count)];
        stalled_until_[next] = 0;
        if (next != running && runnable(running) && strategy->choose(choice::stall, 2))
            stalled_until_[running] = execution.steps + stall_steps;
        return next;
    }

    uint64_t stalled_until_[max_threads] = {};
};

} // namespace model

#endif
