/* Writing files and folders. */
#ifndef SUPPORT_FILES_H
#define SUPPORT_FILES_H

#include "support/error.h"

/* Readers see the old file or the whole new one, never a part. */
bool file_replace(const char *path, const char *text, sy_error *error);
bool folder_create(const char *path, sy_error *error); /* with its parents */

#endif
