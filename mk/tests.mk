# tests/unit uses cmocka and may use any part of the command. tests/library needs libc alone.
unit_tests := $(patsubst %.c,$(BUILD)/%,$(wildcard tests/unit/*_test.c))
library_tests := $(patsubst %.c,$(BUILD)/%,$(wildcard tests/library/*_test.c))

# Those of the programs that TESTS selects, for the kinds that are slow to build.
wanted = $(if $(TESTS),$(sort $(foreach program,$1,$(foreach pattern,$(TESTS),$(if $(findstring $(pattern),$(program)),$(program))))),$1)

.PHONY: tests
tests: $(unit_tests) $(library_tests) $(each_tests)
	@printf '%s\n' $^ >$(BUILD)/test-programs

$(unit_tests): %: %.o $(BUILD)/tool.a $(BUILD)/libsyncscope.a
	$(quiet)$(CC) -pthread $(CFLAGS) $(LDFLAGS) $^ $(tool_libraries) -lcmocka -o $@

$(library_tests) $(each_tests): %: %.o $(BUILD)/libsyncscope.a
	$(quiet)$(CC) -pthread $(CFLAGS) $(LDFLAGS) $^ $(LDLIBS) -o $@
