/* Timing solvers against each other on the same instances. */
#ifndef BENCH_RACE_H
#define BENCH_RACE_H

#include "workload.h"

typedef enum { EXACT, NETWORK_SIMPLEX, COST_SCALING, GLPK, RING, FLOOR, RUNNERS } runner;

typedef struct {
    double seconds[RUNNERS]; /* for one instance; 0 for a runner that was left out */
} race_times;

/* skipped has a bit for each runner. Ends the program unless every plan is feasible, and all but
 * the ring method's have the same objective. */
race_times race(workload kind, unsigned skipped);

#endif
