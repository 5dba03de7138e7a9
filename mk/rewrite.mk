# The semantic patch is compiled in, as a list of bytes.
$(BUILD)/generated/sections_cocci.h: rewrite/sections.cocci
	$(quiet)od -An -v -tu1 $< | sed 's/[0-9][0-9]*/&,/g' >$@

$(BUILD)/rewrite/tools.o $(BUILD)/lint/rewrite/tools.c.tidy: $(BUILD)/generated/sections_cocci.h
