#include "registry.h"

#include "lock_list.h"

#define DECLARE(id, name, origin) extern const struct lock_driver lock_driver_##id;
EACH_LOCK(DECLARE)

#define ENTRY(id, name, origin) {name, LOCK_##origin, &lock_driver_##id},
static const struct lock_entry entries[] = {EACH_LOCK(ENTRY)};

const struct lock_entry *lock_at(size_t index)
{
    return index < SY_COUNT(entries) ? &entries[index] : NULL;
}

const char *lock_name(size_t index)
{
    return index < SY_COUNT(entries) ? entries[index].name : NULL;
}

const char *own_lock_name(size_t index)
{
    return index < SY_COUNT(entries) && entries[index].origin == LOCK_OWN ? entries[index].name
                                                                          : NULL;
}
