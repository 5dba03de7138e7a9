# For scripts/cross, which names the compiler and EMULATOR. Each test gets a launcher, so that
# tests/run can start it as it does any other.
ifdef EMULATOR

# $(call launcher,COMMAND)
launcher = printf '$(hash)!/bin/sh\nexec %s\n' '$1' >$@ && chmod +x $@

%.emulated: % FORCE
	$(quiet)$(call launcher,$(EMULATOR) $<)

$(BUILD)/survey.emulated: all FORCE
	$(quiet)$(call launcher,tests/cross/survey $(EMULATOR) $(BUILD)/syncscope)

.PHONY: cross-library cross-command FORCE
cross-library: $(addsuffix .emulated,$(call wanted,$(library_tests) $(each_tests)))
cross-command: $(BUILD)/survey.emulated
cross-library cross-command:
	@for launcher in $^; do echo $$launcher; done >$(BUILD)/test-programs

endif
