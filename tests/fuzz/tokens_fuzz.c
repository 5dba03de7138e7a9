/* The rewriter's tokens lie in order inside their source, and brackets pair up. */
#include "fuzz.h"
#include "programs/rewrite/tokens.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    char *source = input_string(data, size);
    const char *end = source + strlen(source), *before = source;
    token_list tokens = tokenize(source);
    for (const token *at = tokens.first; at < tokens.end; before = at++->end) {
        REQUIRE(before <= at->start && at->start < at->end && at->end <= end);
        REQUIRE(at->partner->partner == at);
        REQUIRE(!tokens.balanced || (at->partner != at) == is_any(at, "( [ { ) ] }"));
    }
    tokens_free(&tokens);
    free(source);
    return 0;
}
