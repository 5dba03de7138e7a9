# Unmodified programs under every lock: see docs/programs.md. Part of the top-level Makefile.
applications := memcached kyoto-cabinet berkeley-db
.PHONY: $(applications) $(applications:%=try-%) applications-report test-programs
unexport REPEAT PLACEMENT

$(applications): applications-report ;
applications-report: $(addprefix try-,$(filter $(applications),$(MAKECMDGOALS)))
	@$(call report,$(out))

$(applications:%=try-%): try-%: all
	@BUILD=$(BUILD) PLACEMENT=$(call quote,$(value PLACEMENT)) \
	    scripts/try-application $* $(out) $(call quote,$(value THREADS)) $(algo) \
	    $(call flag,repeat,REPEAT) $(call flag,budget,BUDGET)

try-berkeley-db: $(BUILD)/berkeley-db
$(BUILD)/berkeley-db: apps/programs/berkeley_db.c | all
	@$(CC) -std=c11 -D_GNU_SOURCE -O2 -g -pthread $(CPPFLAGS) $(LDFLAGS) $< -ldb -o $@

$(BUILD)/condition-variable: tests/programs/real/condition_variable.cpp | all
	@$(CXX) -std=c++17 -O2 -g -pthread $(LDFLAGS) $< -o $@

test-programs: all $(BUILD)/condition-variable
	@BUILD=$(BUILD) tests/programs/real/run $(call quote,$(value ALGO)) $(call quote,$(value TESTS))
