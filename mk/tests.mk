# The library's tests need libc alone. The others use cmocka, and may use any part of the command.
library_tests := $(patsubst %.c,$(BUILD)/%,$(wildcard $(library_folders:%=tests/%/*_test.c)))
unit_tests := $(filter-out $(library_tests),$(patsubst %.c,$(BUILD)/%,$(sort $(shell find $(wildcard tests) -name '*_test.c'))))

# Those of the programs that TESTS selects, for the kinds that are slow to build.
wanted = $(if $(TESTS),$(sort $(foreach program,$1,$(foreach pattern,$(TESTS),$(if $(findstring $(pattern),$(program)),$(program))))),$1)

# There are some 150 programs to link, and gold takes half the time. Looked for at first use.
has_gold = $(shell $(CC) -fuse-ld=gold -Wl,--version >/dev/null 2>&1 && echo 1)
quick_linker = $(eval quick_linker := $(if $(has_gold),-fuse-ld=gold))$(quick_linker)

.PHONY: tests
tests: $(unit_tests) $(library_tests) $(each_tests)
	@printf '%s\n' $^ >$(BUILD)/test-programs

$(unit_tests): %: %.o $(BUILD)/tool.a $(BUILD)/libsyncscope.a
	$(quiet)$(CC) -pthread $(CFLAGS) $(quick_linker) $(LDFLAGS) $^ $(tool_libraries) -lcmocka -o $@

# Unless sanitized, these are linked as a user's program would be.
$(library_tests) $(each_tests): %: %.o $(BUILD)/libsyncscope.a
	$(quiet)$(CC) -pthread $(CFLAGS) $(if $(findstring -fsanitize,$(CFLAGS)),$(quick_linker)) $(LDFLAGS) $^ $(LDLIBS) -o $@
