# Compiles each *.every.c once for every lock and every mechanism; see mp/selected.h.
include mp/list.mk

mechanism_headers := $(mechanisms:%=mp/%.h)
executor_headers := $(lock_headers) $(mechanism_headers)
select_executor = $(if $(filter $1,$(mechanism_headers)),-include $1 -DSY_MECHANISM=$(call lock_id,$1),$(call select_lock,$1))
# $(call every_object,SOURCES,HEADERS)
every_object = $(foreach header,$2,$(1:%.every.c=$(BUILD)/every/$(call lock_id,$(header))/%.o))

define executor_rule
$(BUILD)/every/$(call lock_id,$1)/%.o: %.every.c $1 $(BUILD)/flags
	@mkdir -p $$(@D)
	$$(quiet)$$(compile) $(call select_executor,$1) -c $$< -o $$@
endef
$(foreach header,$(executor_headers),$(eval $(call executor_rule,$(header))))

define executor_list
#define EACH_MECHANISM(X) $(call list_entries,MECHANISM,$(mechanism_headers))
#define EACH_LIBRARY_EXECUTOR(X) $(call list_entries,OWN,$(own_headers) $(extra_headers)) EACH_MECHANISM(X)
endef
$(call remember,$(BUILD)/generated/executor_list.h,$(executor_list))

library_objects += $(call every_object,mp/mechanism.every.c,$(own_headers) $(extra_headers) $(mechanism_headers))
each_objects += $(call every_object,mp/mechanism.every.c,$(peer_headers) $(control_headers)) \
    $(call every_object,$(filter-out mp/mechanism.every.c,$(call sources,%.every.c)),$(executor_headers))
