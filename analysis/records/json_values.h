/* Turns JSON values into the model's strings and fields, which `all` then owns. */
#ifndef ANALYSIS_RECORDS_JSON_VALUES_H
#define ANALYSIS_RECORDS_JSON_VALUES_H

#include "analysis/records/model.h"

/* Control characters become spaces. */
const char *stored_string(results *all, const char *text);
/* The same, for bytes that may not be UTF-8: if they are not, all but ASCII becomes "?". */
const char *stored_path(results *all, const char *path);

/* Any value as text: "" for null or NULL, "0-3,8" for a list of CPUs. */
const char *stored_value(results *all, json_t *value);

/* A list of arguments as a line that a shell would split the same way. */
const char *stored_command(results *all, json_t *arguments);

/* An object's members, less the nulls. The list is the caller's to free. */
field_list stored_fields(results *all, json_t *object);

#endif
