/* Every benchmark. A command's first test is its default. */
#ifndef CLI_CATALOG_H
#define CLI_CATALOG_H

#include "analysis/records/model.h"
#include "harness/plan.h"

/* NULL past the last. */
const struct test *catalog_at(size_t index);

/* With `name` NULL, the default. NULL if there is none. */
const struct test *catalog_find(const char *bench, const char *name);

/* For `options_of` in results. The caller frees the list, which is empty if there is no such test.
 */
test_option_list catalog_options(const char *bench, const char *name);

#endif
