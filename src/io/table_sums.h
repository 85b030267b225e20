/* The checks that no spreadsheet's own sum has passed for a class or a day, nor a class for a sum.
 */
#ifndef IO_TABLE_SUMS_H
#define IO_TABLE_SUMS_H

#include "io/layout.h"

/* The numbers are those read from the draft of this layout. */
bool check_table_sums(const table_layout *layout, const draft *text, const rp_problem *numbers,
                      diagnostics *report);

#endif
