# The semantic patch is compiled in, as a list of bytes.
$(BUILD)/generated/sections_cocci.h: programs/rewrite/sections.cocci
	$(quiet)od -An -v -tu1 $< | sed 's/[0-9][0-9]*/&,/g' >$@

$(BUILD)/programs/rewrite/tools.o $(BUILD)/lint/programs/rewrite/tools.c.tidy: $(BUILD)/generated/sections_cocci.h
