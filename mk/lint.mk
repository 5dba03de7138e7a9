# Each check leaves a stamp, so that they run in parallel and only again after a change.
c_files := $(wildcard sync.h sync.hpp) $(shell find $(source_folders) examples tests -name '*.[ch]' -o -name '*.[ch]pp')
headers := $(filter %.h,$(c_files))
c_sources := $(filter %.c,$(c_files))
model_sources := $(filter tests/model/%.cpp,$(c_files))
wrapper_stamps := $(cxx_peers:%=$(BUILD)/lint/locks/peers/%.cpp.tidy)
scripts := $(shell grep -rlE '^($(hash)!.*sh$$|$(hash) shellcheck shell)' .ci scripts packaging tests)
lint_flags = -std=c11 $(preprocess) $(if $(filter %.each.c %.every.c,$1),$(call select_lock,locks/ticket.h))
cxx_lint_flags = $(model_flags) $(if $(filter %.each.cpp %.every.cpp,$1),$(call model_select,locks/ticket.h))
$(wrapper_stamps): cxx_lint_flags = $(wrapper_flags) $(strip $(file <$(call found,$(notdir $(1:.cpp=))).cflags))

.PHONY: lint format lint-format lint-includes lint-scripts lint-compilers
lint: lint-format lint-includes lint-scripts lint-compilers $(c_sources:%=$(BUILD)/lint/%.tidy) \
    $(own_headers:%=$(BUILD)/lint/%.tidy) $(model_sources:%=$(BUILD)/lint/%.tidy) $(wrapper_stamps)
	@echo 'lint: clean'

format:
	clang-format -i $(c_files)

lint-format:
	$(quiet)clang-format --dry-run --Werror $(c_files)

lint-includes:
	$(quiet)BUILD=$(BUILD) scripts/check-includes

lint-scripts:
	$(quiet)shellcheck --external-sources --source-path=SCRIPTDIR $(scripts)

# Whole builds, since some warnings come from the optimizer.
lint-compilers:
	$(quiet)$(MAKE) -f mk/build.mk BUILD=$(BUILD)/lint/gcc CC=gcc CFLAGS='-O2 -Werror' all
	$(quiet)$(MAKE) -f mk/build.mk BUILD=$(BUILD)/lint/clang CC=clang CFLAGS='-O2 -Werror' all
	$(quiet)scripts/check-cycles $(BUILD)/lint/gcc/tool.a

tidy = output=$$(clang-tidy --quiet $1 2>&1) || { echo "$$output"; exit 1; }

$(BUILD)/lint/%.c.tidy: %.c $(headers) .clang-tidy
	@mkdir -p $(@D)
	$(quiet)$(call tidy,$< -- $(call lint_flags,$<))
	@touch $@

$(BUILD)/lint/%.cpp.tidy: %.cpp $(headers) $(filter %.hpp,$(c_files)) .clang-tidy
	@mkdir -p $(@D)
	$(quiet)$(CXX) $(call cxx_lint_flags,$<) -Werror -fsyntax-only $<
	$(quiet)$(call tidy,--checks='clang-diagnostic-*' $< -- $(call cxx_lint_flags,$<))
	@touch $@

$(BUILD)/lint/%.h.tidy: %.h $(headers) .clang-tidy
	@mkdir -p $(@D)
	$(quiet)$(call tidy,$< -- -x c $(call lint_flags,$<))
	@touch $@
