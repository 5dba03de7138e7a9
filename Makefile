# The entry points. The rules are in mk/build.mk, run as a second make so that it compiles in
# parallel and sees what `deps` has just installed, while measurements run one at a time.
.NOTPARALLEL:
.DEFAULT_GOAL := all
MAKEFLAGS += --no-print-directory

BUILD ?= build
JOBS ?= $(shell nproc)
build = $(MAKE) -f mk/build.mk $(if $(filter -j%,$(MAKEFLAGS)),,-j$(JOBS)) BUILD=$(BUILD)

.PHONY: all deps test lint format clean help

all: ## build build/syncscope and build/libsyncscope.a
	@+$(build) all

deps: ## install the packages that are missing
	@scripts/deps $(MAKECMDGOALS)

test: ## run the tests (TESTS=pattern runs some)
	@+$(build) all tests
	@BUILD=$(BUILD) tests/run $(TESTS)

lint: ## run the formatter's check, the linters and both compilers' strict warnings
	@+$(build) lint

format: ## format the C sources
	@+$(build) format

clean: ## remove what was built, and keep results
	rm -rf $(BUILD)
