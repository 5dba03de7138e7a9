# tests/unit uses cmocka and may use any part of the command. tests/library needs libc alone.
unit_tests := $(patsubst %.c,$(BUILD)/%,$(wildcard tests/unit/*_test.c))
library_tests := $(patsubst %.c,$(BUILD)/%,$(wildcard tests/library/*_test.c))

.PHONY: tests
tests: $(unit_tests) $(library_tests) $(each_tests)
	@printf '%s\n' $^ >$(BUILD)/test-programs

$(unit_tests): %: %.o $(BUILD)/tool.a $(BUILD)/libsyncscope.a
	$(quiet)$(CC) -pthread $(CFLAGS) $(LDFLAGS) $^ $(tool_libraries) -lcmocka -o $@

$(library_tests) $(each_tests): %: %.o $(BUILD)/libsyncscope.a
	$(quiet)$(CC) -pthread $(CFLAGS) $(LDFLAGS) $^ $(LDLIBS) -o $@
