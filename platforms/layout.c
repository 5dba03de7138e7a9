#include "layout.h"

#define DEFINE(mark) const char mark = 0;
SY_EACH_LAYOUT_MARK(DEFINE)

/* Here and not in tuning_limits.h, because comparing text takes an extension. */
#define IS_LEVEL(name) (__builtin_strcmp(SY_CLUSTER_LEVEL, name) == 0)
__extension__ SY_REQUIRE(IS_LEVEL("auto") + IS_LEVEL("node") + IS_LEVEL("l3") == 1,
                         "SY_CLUSTER_LEVEL must be auto, node or l3");
