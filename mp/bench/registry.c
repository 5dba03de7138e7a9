#include "registry.h"

#define DECLARE(id, name, origin) extern const sy_mechanism sy_mechanism_##id;
EACH_EXECUTOR(DECLARE)

#define NAME(id, name, origin) name,
#define TABLE(id, name, origin) &sy_mechanism_##id,

const char *executor_name(size_t index)
{
    static const char *const names[] = {EACH_EXECUTOR(NAME)};
    return index < SY_COUNT(names) ? names[index] : NULL;
}

const char *mechanism_name(size_t index)
{
    static const char *const names[] = {EACH_MECHANISM(NAME) NULL};
    return index < SY_COUNT(names) ? names[index] : NULL;
}

const sy_mechanism *executor_mechanism(size_t index)
{
    static const sy_mechanism *const tables[] = {EACH_EXECUTOR(TABLE)};
    return tables[index];
}
