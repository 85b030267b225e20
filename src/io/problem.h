/* A problem as its user wrote it: the numbers, their scale, and the names. */
#ifndef IO_PROBLEM_H
#define IO_PROBLEM_H

#include "core/instance.h"
#include "io/names.h"
#include "io/source.h"

typedef struct {
    const char *file;
    rp_problem numbers; /* its arrays are in storage */
    int32_t decimals;   /* costs, prices and objectives are scaled by 10^decimals */
    name_list classes;
    name_list days;
    name_list drivers; /* class by class; empty unless the file names them all */
    int64_t *storage;
} named_problem;

/* From a table or from JSON. The caller frees the problem, also after a failure. */
bool problem_read(source *input, named_problem *problem, diagnostics *report);
bool problem_load(const char *path, read_options options, named_problem *problem,
                  diagnostics *report);
void problem_free(named_problem *problem);

/* The instance for so many weeks at once, with a notice if its row sums had to be rounded. */
bool problem_instance(const named_problem *problem, rp_sense sense, int64_t weeks,
                      rp_instance **instance, diagnostics *report);

/* "min" and "max", by rp_sense, and then NULL. */
extern const char *const SENSE_NAMES[];

#endif
