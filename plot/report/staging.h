/* A folder of generated files that users may add to. The files are written to a staging folder and
 * then moved in. A list of their checksums tells the next writer which files are still ours. */
#ifndef PLOT_REPORT_STAGING_H
#define PLOT_REPORT_STAGING_H

#include "support/error.h"

/* Creates `folder` if need be. Returns an empty folder to write to, for the caller to free, or
 * NULL.
 */
char *staging_open(const char *folder, sy_error *error);

/* Moves the staging's files into `folder`, and removes the earlier ones that nobody has changed.
 * Any other file stays: if it is in the way, as NAME.~1~, with a warning. */
bool staging_publish(const char *folder, sy_error *error);

#endif
