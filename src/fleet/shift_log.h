/* A log of shifts, added up by driver and weekday. */
#ifndef FLEET_SHIFT_LOG_H
#define FLEET_SHIFT_LOG_H

#include "io/calendar.h"
#include "io/names.h"
#include "io/source.h"

typedef enum { COLUMN_DRIVER, COLUMN_DATE, COLUMN_TAKINGS, LOG_COLUMNS } log_column;

typedef struct {
    const char *heading[LOG_COLUMNS]; /* NULL: the usual one */
    date_order order;
} log_options;

/* One driver's shifts, by weekday. */
typedef struct {
    double shifts[DAYS_IN_WEEK];
    double takings[DAYS_IN_WEEK];
} driver_record;

typedef struct {
    const char *file;
    name_list drivers; /* those with takings, as first spelt */
    buffer records;    /* driver_record, one for each of them */
    size_t shifts;
    double mean;
    double variation; /* the sum of squares about the mean */
} shift_log;

/* Shifts with zero or empty takings are left out, with a notice. The caller frees the log, also
 * after a failure. */
bool log_read(source *input, log_options options, shift_log *log, diagnostics *report);
void log_free(shift_log *log);

static inline const driver_record *log_record(const shift_log *log, size_t driver) {
    return (const driver_record *)log->records.bytes + driver;
}

#endif
