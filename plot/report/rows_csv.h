/* Rows as a CSV file (RFC 4180, with plain newlines), and the columns that any table of them has.
 */
#ifndef PLOT_REPORT_ROWS_CSV_H
#define PLOT_REPORT_ROWS_CSV_H

#include "analysis/records/model.h"

typedef LIST_OF(const char *) column_names;

/* Adds the names that are new, up to a limit far above what any test has. */
void column_names_add(column_names *names, field_list fields);

/* Writes folder/NAME.csv. Text that a spreadsheet would run as a formula gets a leading '. */
bool rows_csv_write(const result_machine *machine, row_list rows, const char *folder,
                    const char *name, sy_error *error);

#endif
