# Compiles each *.each.c once for every lock; see locks/selected.h.
include locks/list.mk

own_headers := $(locks:%=locks/%.h)
control_headers := locks/bench/none.h
lock_headers := $(own_headers) $(control_headers)

lock_id = $(subst -,_,$(basename $(notdir $1)))
lock_name = $(subst _,-,$(basename $(notdir $1)))
select_lock = -include $1 -DSY_LOCK=$(call lock_id,$1)
# $(call each_object,SOURCES,HEADERS)
each_object = $(foreach header,$2,$(1:%.each.c=$(BUILD)/each/$(call lock_id,$(header))/%.o))

define lock_rule
$(BUILD)/each/$(call lock_id,$1)/%.o: %.each.c $1 $(BUILD)/flags
	@mkdir -p $$(@D)
	$$(quiet)$$(compile) $(call select_lock,$1) -c $$< -o $$@
endef
$(foreach header,$(lock_headers),$(eval $(call lock_rule,$(header))))

list_entries = $(foreach header,$2,X($(call lock_id,$(header)),"$(call lock_name,$(header))",$1))
$(call remember,$(BUILD)/generated/lock_list.h,$(hash)define EACH_LOCK(X) \
    $(call list_entries,OWN,$(own_headers)) $(call list_entries,CONTROL,$(control_headers)))

each_objects := $(call each_object,$(wildcard locks/bench/*.each.c),$(lock_headers))
each_tests := $(basename $(call each_object,$(wildcard tests/library/*_test.each.c),$(own_headers)))
