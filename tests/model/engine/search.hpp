/* Every decision in an execution is a numbered choice, and 0 is the ordinary one: the running
 * thread goes on, a load sees the latest store, nobody wakes without cause. A search decides where
 * to deviate from that. */
#ifndef MODEL_SEARCH_HPP
#define MODEL_SEARCH_HPP

#include <relacy/base.hpp>

#include "support/random.h"

namespace model
{

enum class choice {
    preempt,  /* who interrupts the running thread */
    next,     /* who follows a thread that waits or ends */
    stall,    /* whether a thread that was switched out stays out for long */
    stale,    /* whether a load sees an older store, or a store lands before an earlier one */
    accident, /* a spurious wake-up, or a jump of the clock */
    other,
    kinds
};

class search
{
  public:
    /* Starts an execution. Without `advance` in between, it repeats the last one. */
    virtual void begin() = 0;
    /* False if there are no more executions. */
    virtual bool advance() = 0;

    unsigned choose(choice kind, unsigned count)
    {
        return count > 1 ? pick(kind, count) : 0;
    }

  protected:
    ~search() = default;
    virtual unsigned pick(choice kind, unsigned count) = 0;
};

/* Each execution draws its own rates, since some faults need many switches and others a long run
 * without one. */
class random_search final : public search
{
  public:
    random_search(uint64_t seed, uint64_t runs) : seed_(seed), runs_(runs)
    {
    }

    void begin() override
    {
        state_ = (seed_ << 32) + run_;
        one_in(choice::preempt) = 2u << below(5);
        one_in(choice::stall) = 2u << below(5);
        one_in(choice::stale) = 2u << below(4);
        one_in(choice::accident) = 16u << below(8);
    }

    bool advance() override
    {
        return ++run_ < runs_;
    }

  private:
    unsigned pick(choice kind, unsigned count) override
    {
        if (kind == choice::next || kind == choice::other)
            return below(count);
        return below(one_in(kind)) == 0 ? 1 + below(count - 1) : 0;
    }

    unsigned below(unsigned count)
    {
        return random_below(&state_, count);
    }

    unsigned &one_in(choice kind)
    {
        return rates_[static_cast<int>(kind)];
    }

    uint64_t seed_, runs_, run_ = 0, state_ = 0;
    unsigned rates_[static_cast<int>(choice::kinds)] = {};
};

/* Every execution with at most `bound` deviations, depth first. Relacy's own bounded search limits
 * preemptions alone, and does not end in useful time once three threads spin. */
class bounded_search final : public search
{
  public:
    explicit bounded_search(uint64_t bound) : bound_(bound)
    {
    }

    void begin() override
    {
        depth_ = 0;
        deviations_ = 0;
    }

    bool advance() override
    {
        while (!path_.empty() && path_.back().taken + 1 == path_.back().count)
            path_.pop_back();
        if (!path_.empty())
            path_.back().taken++;
        return !path_.empty();
    }

  private:
    unsigned pick(choice, unsigned count) override
    {
        if (deviations_ == bound_)
            return 0;
        if (depth_ == path_.size())
            path_.push_back({0, count});
        if (path_[depth_].count != count) {
            puts("Bail out! The scenario keeps state from one execution to the next.");
            exit(2);
        }
        unsigned taken = path_[depth_++].taken;
        deviations_ += taken != 0;
        return taken;
    }

    struct branch {
        unsigned taken, count;
    };

    rl::vector<branch>::type path_;
    uint64_t bound_, deviations_ = 0;
    size_t depth_ = 0;
};

} // namespace model

#endif
