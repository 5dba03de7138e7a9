/* Atomic and guarded variables, on Relacy's store histories and vector clocks. */
#include "relacy.hpp"

namespace model
{
namespace
{

using history = rl::atomic_data_impl<max_threads>;

struct variable {
    site declared;
    size_t bytes;
    bool initialized;
    /* For an atomic variable, creation and destruction count as writes and every access as a read.
     * So it must be published before its use, and left alone before it is freed. */
    rl::var_data_impl<max_threads> accesses;
    history stores;
    uint64_t values[rl::atomic_history_size];
    bool last_may_be_overtaken;
};

/* One with static storage, which every execution creates anew. */
struct global {
    kind type;
    void *address;
    size_t bytes;
    uint64_t value;
    site declared;
};

rl::vector<global>::type &globals()
{
    static rl::vector<global>::type all;
    return all;
}

rl::map<const void *, variable>::type variables;
bool creating_uninitialized;

const char *name(order ordering)
{
    static const char *const names[] = {"relaxed", "acquire", "release", "acq_rel", "seq_cst"};
    return names[static_cast<int>(ordering)];
}

variable &find(const void *address, site where)
{
    auto found = variables.find(address);
    if (found == variables.end())
        fail("use after free, or of a variable that was never created", where);
    return found->second;
}

void note_read(variable &v, site where)
{
    if (!v.initialized)
        fail("read of an uninitialized variable", where);
    if (!v.accesses.load(current()))
        fail("data race: a read is not ordered after a write or the variable's creation", where);
}

void note_write(variable &v, site where)
{
    if (!v.accesses.store(current()))
        fail("data race: a write or a free is not ordered after another access", where);
    v.initialized = true;
}

variable &begin_atomic(const void *address, site where)
{
    step();
    variable &v = find(address, where);
    note_read(v, where);
    return v;
}

unsigned newest(const variable &v)
{
    return v.stores.current_index_ % rl::atomic_history_size;
}

uint64_t see_latest(variable &v)
{
    return v
        .values[static_cast<rl::thread_info_base &>(current()).atomic_load_relaxed_rmw(&v.stores)];
}

void append_store(variable &v, uint64_t value, order ordering)
{
    rl::thread_info_base &thread = current();
    unsigned index = ordering == order::relaxed   ? thread.atomic_store_relaxed(&v.stores)
                     : ordering == order::release ? thread.atomic_store_release(&v.stores)
                                                  : thread.atomic_store_seq_cst(&v.stores);
    v.values[index] = value;
    v.last_may_be_overtaken = ordering != order::seq_cst;
    /* Relacy lets a thread's later stores continue its release sequence. C++20 took that back. */
    std::copy_n(ordering == order::relaxed ? current().release_fence_order_ : thread.acq_rel_order_,
                max_threads, v.stores.history_[index].acq_rel_order_);
}

/* Relacy orders a variable's stores as they ran. Two that nothing orders may also land the other
 * way round, and then the second one is overwritten at once. */
bool lands_too_early(const variable &v, order ordering)
{
    if (!v.last_may_be_overtaken || ordering == order::seq_cst)
        return false;
    for (unsigned i = 0; i < max_threads; i++)
        if (current().acq_rel_order_[i] >= v.stores.history_[newest(v)].first_seen_order_[i])
            return false;
    return strategy->choose(choice::stale, 2) != 0;
}

void modify(variable &v, uint64_t value, order ordering)
{
    using thread = rl::thread_info_base;
    static constexpr decltype(&thread::atomic_rmw_relaxed) operations[] = {
        &thread::atomic_rmw_relaxed, &thread::atomic_rmw_acquire, &thread::atomic_rmw_release,
        &thread::atomic_rmw_acq_rel, &thread::atomic_rmw_seq_cst};
    bool unseen;
    unsigned index = (current().*operations[static_cast<int>(ordering)])(&v.stores, unseen);
    v.values[index] = value & (UINT64_MAX >> (64 - 8 * v.bytes));
    v.last_may_be_overtaken = false;
}

} // namespace

void begin_variables()
{
    variables.clear();
    creating_uninitialized = false;
    for (const global &g : globals()) {
        if (g.type == kind::guarded)
            memset(g.address, 0, g.bytes);
        create(g.type, g.address, g.bytes, g.value, g.declared);
    }
}

void leave_uninitialized(bool leave)
{
    creating_uninitialized = leave;
}

void create(kind type, void *address, size_t bytes, uint64_t value, site where)
{
    if (!rl::is_ctx()) {
        globals().push_back({type, address, bytes, value, where});
        return;
    }
    variables.erase(address);
    variable &v = variables[address];
    v.declared = where;
    v.bytes = bytes;
    note_write(v, where);
    v.initialized = !creating_uninitialized;
    if (type == kind::atomic && v.initialized)
        append_store(v, value, order::relaxed);
}

void destroy(const void *address)
{
    if (!rl::is_ctx())
        return;
    variable &v = find(address, here());
    MODEL_TRACE(v.declared, "<%p> destroyed", address);
    note_write(v, v.declared);
    variables.erase(address);
}

void read_plain(const void *address)
{
    variable &v = find(address, here());
    MODEL_TRACE(v.declared, "<%p> read", address);
    note_read(v, v.declared);
}

void write_plain(const void *address)
{
    variable &v = find(address, here());
    MODEL_TRACE(v.declared, "<%p> written", address);
    note_write(v, v.declared);
}

uint64_t latest(const void *address)
{
    variable &v = find(address, here());
    note_read(v, v.declared);
    return see_latest(v);
}

uint64_t copy_out(const void *address)
{
    write_plain(address); /* no atomic access may race with a plain one */
    return latest(address);
}

void copy_in(void *address, uint64_t value)
{
    write_plain(address);
    append_store(find(address, here()), value, order::relaxed);
}

uint64_t load(const void *address, order ordering, site where)
{
    variable &v = begin_atomic(address, where);
    rl::thread_info_base &thread = current();
    unsigned index = ordering == order::relaxed   ? thread.atomic_load_relaxed(&v.stores)
                     : ordering == order::acquire ? thread.atomic_load_acquire(&v.stores)
                                                  : thread.atomic_load_seq_cst(&v.stores);
    MODEL_TRACE(where, "<%p> load %s: %#" PRIx64 "%s", address, name(ordering), v.values[index],
                index == newest(v) ? "" : " (stale)");
    return v.values[index];
}

void store(void *address, uint64_t value, order ordering, site where)
{
    step();
    variable &v = find(address, where);
    if (v.initialized)
        note_read(v, where);
    else
        note_write(v, where);
    bool lost = lands_too_early(v, ordering);
    if (lost)
        see_latest(v);
    else
        append_store(v, value, ordering);
    MODEL_TRACE(where, "<%p> store %s: %#" PRIx64 "%s", address, name(ordering), value,
                lost ? " (lands before the previous store)" : "");
}

uint64_t swap(void *address, uint64_t value, order ordering, site where)
{
    variable &v = begin_atomic(address, where);
    uint64_t found = v.values[newest(v)];
    modify(v, value, ordering);
    MODEL_TRACE(where, "<%p> swap %s: %#" PRIx64 " to %#" PRIx64, address, name(ordering), found,
                value);
    return found;
}

uint64_t fetch_add(void *address, uint64_t value, order ordering, site where)
{
    variable &v = begin_atomic(address, where);
    uint64_t found = v.values[newest(v)];
    modify(v, found + value, ordering);
    MODEL_TRACE(where, "<%p> fetch_add %s: %#" PRIx64 " + %#" PRIx64, address, name(ordering),
                found, value);
    return found;
}

uint64_t cas(void *address, uint64_t expected, uint64_t desired, order ordering, site where)
{
    variable &v = begin_atomic(address, where);
    uint64_t found = see_latest(v);
    if (found == expected)
        modify(v, desired, ordering);
    MODEL_TRACE(where, "<%p> cas %s: %#" PRIx64 " to %#" PRIx64 "%s", address, name(ordering),
                found, desired, found == expected ? "" : " (failed)");
    return found;
}

} // namespace model
