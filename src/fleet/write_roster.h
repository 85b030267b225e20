/* A roster with its names and dates, for the wall or as CSV. */
#ifndef FLEET_WRITE_ROSTER_H
#define FLEET_WRITE_ROSTER_H

#include "fleet/roster.h"
#include "io/problem.h"

enum { NO_START = -1 };

/* Days named as weekdays are shown in calendar order, from Monday or from the start date's
 * weekday. Days with other names keep their order, and follow each other from the start date. */
void write_roster(const roster *list, const named_problem *problem, int32_t start, bool as_csv,
                  FILE *out);

#endif
