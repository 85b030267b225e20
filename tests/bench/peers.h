/* The solvers in the benchmark. Each goes from the arrays of a problem to a plan in memory. */
#ifndef BENCH_PEERS_H
#define BENCH_PEERS_H

#include "ringplan.h"

#ifdef __cplusplus
extern "C" {
#endif

/* The problem has drivers and totals, and is a minimisation. False on failure. */
bool lemon_network_simplex(const rp_problem *problem, int64_t *plan);
bool lemon_cost_scaling(const rp_problem *problem, int64_t *plan);
bool glpk_simplex(const rp_problem *problem, int64_t *plan);
bool exact_method(const rp_problem *problem, int64_t *plan);
bool ring_method(const rp_problem *problem, int64_t *plan);
/* The floor: writes every cell, and solves nothing. */
bool write_only(const rp_problem *problem, int64_t *plan);

const char *lemon_version(void);

#ifdef __cplusplus
}
#endif
#endif
