/* What SY_ATOMIC, SY_GUARDED and SY_NEW become in the model. */
#ifndef MODEL_VARIABLES_HPP
#define MODEL_VARIABLES_HPP

#include <new>

#include "../engine/engine.hpp"

namespace model
{

/* The engine holds the values; the member gives the variable its real size. */
template <class T> class atomic
{
  public:
    atomic(T value = T(), site where = here())
    {
        create(kind::atomic, this, sizeof(T), bits(value), where);
    }
    atomic(const atomic &other) : atomic(value_of(copy_out(&other)))
    {
    }
    ~atomic()
    {
        destroy(this);
    }
    atomic &operator=(const atomic &other)
    {
        if (this != &other)
            copy_in(this, copy_out(&other));
        return *this;
    }

    T load(order ordering, site where = here()) const
    {
        return value_of(model::load(this, ordering, where));
    }
    void store(T value, order ordering, site where = here())
    {
        model::store(this, bits(value), ordering, where);
    }
    T swap(T value, order ordering, site where = here())
    {
        return value_of(model::swap(this, bits(value), ordering, where));
    }
    T fetch_add(T value, order ordering, site where = here())
    {
        return value_of(model::fetch_add(this, bits(value), ordering, where));
    }
    T fetch_or(T mask, order ordering, site where = here())
    {
        T expected = T();
        for (T found; (found = cas_value(expected, expected | mask, ordering, where)) != expected;)
            expected = found;
        return expected;
    }
    T cas_value(T expected, T desired, order ordering, site where = here())
    {
        return value_of(model::cas(this, bits(expected), bits(desired), ordering, where));
    }
    bool cas(T expected, T desired, order ordering, site where = here())
    {
        return cas_value(expected, desired, ordering, where) == expected;
    }

  private:
    static uint64_t bits(T value)
    {
        return (uint64_t)value & (UINT64_MAX >> (64 - 8 * sizeof(T)));
    }
    static T value_of(uint64_t word)
    {
        return (T)word; /* NOLINT(performance-no-int-to-ptr) */
    }

    T unused_ = T();
};

/* The engine's variables have 64 bits, so here each word of a pair must fit in 32. */
class atomic_pair
{
  public:
    void init(uint64_t first, uint64_t second, site where = here())
    {
        both_ = atomic<uint64_t>(pack(first, second, where), where);
    }
    uint64_t load(unsigned word, site where = here()) const
    {
        return both_.load(order::acquire, where) >> (32 * word) & UINT32_MAX;
    }
    bool cas(uint64_t first, uint64_t second, uint64_t new_first, uint64_t new_second,
             site where = here())
    {
        return both_.cas(pack(first, second, where), pack(new_first, new_second, where),
                         order::seq_cst, where);
    }

  private:
    static uint64_t pack(uint64_t first, uint64_t second, site where)
    {
        if ((first | second) > UINT32_MAX)
            fail("a word of a pair is too large for the model", where);
        return first | second << 32;
    }

    atomic<uint64_t> both_;
};

/* A plain variable whose every access is checked for races. T may be a struct, copied whole. */
template <class T> class guarded
{
  public:
    /* The first parameter keeps a braced value from being taken for a site. */
    guarded(kind type = kind::guarded, site where = here())
    {
        create(type, this, sizeof(T), 0, where);
    }
    guarded(const guarded &other) : guarded()
    {
        *this = other;
    }
    ~guarded()
    {
        destroy(this);
    }

    operator T() const
    {
        read_plain(this);
        return value_;
    }
    T operator->() const
    {
        return *this;
    }
    guarded &operator=(T value)
    {
        write_plain(this);
        value_ = value;
        return *this;
    }
    guarded &operator=(const guarded &other) /* NOLINT(bugprone-unhandled-self-assignment) */
    {
        return *this = static_cast<T>(other);
    }

#define MODEL_COMPOUND(op)                                                                         \
    template <class U> guarded &operator op##=(const U &operand)                                   \
    {                                                                                              \
        return *this = static_cast<T>(static_cast<T>(*this) op operand);                           \
    }
    MODEL_COMPOUND(+)
    MODEL_COMPOUND(-)
    MODEL_COMPOUND(*)
    MODEL_COMPOUND(/)
    MODEL_COMPOUND(&)
    MODEL_COMPOUND(|)
    MODEL_COMPOUND(^)
#undef MODEL_COMPOUND

    T operator++()
    {
        return *this += T{1};
    }
    T operator--()
    {
        return *this -= T{1};
    }
    T operator++(int)
    {
        T before = *this;
        ++*this;
        return before;
    }
    T operator--(int)
    {
        T before = *this;
        --*this;
        return before;
    }

  private:
    T value_ = T();
};

template <class T> T *make(size_t count, site where = here())
{
    auto destroy_element = [](void *element) { static_cast<T *>(element)->~T(); };
    T *array = static_cast<T *>(allocate(count, sizeof(T), destroy_element, where));
    for (size_t i = 0; i < count; i++)
        new (&array[i]) T();
    return array;
}

/* As from malloc: for what an init function is to set up. Free it with SY_DELETE. */
template <class T> T *make_uninitialized(site where = here())
{
    leave_uninitialized(true);
    T *object = make<T>(1, where);
    leave_uninitialized(false);
    return object;
}

} // namespace model

#endif
