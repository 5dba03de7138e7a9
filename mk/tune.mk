# For `syncscope tune`: these algorithms and their timed loops once more, with some constants as
# variables. See tune/variable_constants.h.
varied_headers := $(filter $(executor_headers),$(addprefix locks/,ttas.h ticket.h cohort.h adaptive.h) \
    $(addprefix mp/,cc_synch.h flat_combining.h server.h))
varied_objects = $(BUILD)/varied/$(call lock_id,$1)/mp/mechanism.o $(BUILD)/varied/$(call lock_id,$1)/mp/bench/delegation_loops.o

# $(call compile_varied,SYMBOLS): the second copy defines them under other names.
compile_varied = $(compile) -DTUNE_VARIES -include tune/variable_constants.h $(foreach name,$1,-D$(name)=varied_$(name))

define varied_rule
$(call varied_objects,$1): $(BUILD)/varied/$(call lock_id,$1)/%.o: %.every.c $1 $(BUILD)/flags
	@mkdir -p $$(@D)
	$$(quiet)$$(call compile_varied,$(addsuffix $(call lock_id,$1),sy_mechanism_ delegation_workloads_)) \
	    $(call select_executor,$1) -c $$< -o $$@
each_objects += $(call varied_objects,$1)
endef
$(foreach header,$(varied_headers),$(eval $(call varied_rule,$(header))))

varied_locks := $(filter locks/%,$(varied_headers))
varied_lock_loops := $(varied_locks:locks/%.h=$(BUILD)/varied/%/lock_loops.o)
$(varied_lock_loops): $(BUILD)/varied/%/lock_loops.o: locks/bench/loops.each.c $(BUILD)/flags
	@mkdir -p $(@D)
	$(quiet)$(call compile_varied,lock_driver_$*) $(call select_lock,locks/$*.h) -c $< -o $@
varied_containers := $(varied_locks:locks/%.h=$(BUILD)/varied/%/containers.o)
$(varied_containers): $(BUILD)/varied/%/containers.o: apps/bench/containers/loops.every.c $(BUILD)/flags
	@mkdir -p $(@D)
	$(quiet)$(call compile_varied,container_workloads_$*) $(call select_executor,locks/$*.h) -c $< -o $@
each_objects += $(varied_lock_loops) $(varied_containers)

$(BUILD)/varied/slot_loops.o: mp/bench/slot_loops.c $(BUILD)/flags
	@mkdir -p $(@D)
	$(quiet)$(call compile_varied,slot_round_trip pingpong_round_trip prefetchw_pingpong_round_trip) -c $< -o $@
each_objects += $(BUILD)/varied/slot_loops.o

$(BUILD)/varied/lock_free.o: apps/bench/containers/lock_free.c $(BUILD)/flags
	@mkdir -p $(@D)
	$(quiet)$(call compile_varied,faa_container treiber_container lcrq_container h_lcrq_container) -c $< -o $@
each_objects += $(BUILD)/varied/lock_free.o

define varied_list
#define EACH_VARIED(X) $(call list_entries,OWN,$(varied_headers))
#define EACH_VARIED_LOCK(X) $(call list_entries,OWN,$(varied_locks))
endef
$(call remember,$(BUILD)/generated/varied_list.h,$(varied_list))
