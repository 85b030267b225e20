/* From a plan for several weeks at once to each driver's days off. */
#ifndef FLEET_ROSTER_H
#define FLEET_ROSTER_H

#include "core/instance.h"

enum { ROSTER_MAX_ENTRIES = 100000000, LONGEST_DEFAULT_CYCLE = 13, FALLBACK_WEEKS = 4 };

typedef struct {
    size_t weeks;
    size_t days;
    size_t drivers; /* numbered class by class */
    bool *is_off;   /* [week][day][driver] */
} roster;

/* The fewest weeks over which every driver has a whole number of days off; 0 if that is more than
 * LONGEST_DEFAULT_CYCLE. The problem has drivers. */
int64_t roster_even_cycle(const rp_problem *week);

/* Whether weeks × days × drivers is at most ROSTER_MAX_ENTRIES, and a day to spare is allowed. */
bool roster_fits(const rp_problem *week, int64_t weeks);

/* The shape is that of so many weeks at once, the plan is feasible for it, and the roster fits.
 * The roster adds up to the plan, has every day's number off in every week, and shares a class's
 * days off as evenly as can be among its weeks, and among its drivers in each week and in all.
 * The caller frees made->is_off, also after an error. */
rp_error roster_make(const rp_shape *shape, const int64_t *plan, int64_t weeks, roster *made);

static inline bool roster_is_off(const roster *list, size_t week, size_t j, size_t driver) {
    return list->is_off[(week * list->days + j) * list->drivers + driver];
}

#endif
