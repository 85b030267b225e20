/* Small instances come in a pool, so that the processor cannot learn one by heart. The runners take
 * turns, round after round, so that a busy moment falls on all alike; each keeps its best round. */
#include "race.h"

#include "core/certificate.h"
#include "core/objective.h"
#include "measure.h"
#include "peers.h"

#include <stdlib.h>

enum { POOL_CELLS = 70000, LARGEST_POOL = 500, ROUNDS = 15 };
#define SECONDS_PER_RUNNER 2.0

static bool (*const SOLVERS[RUNNERS])(const rp_problem *, int64_t *) = {
    exact_method, lemon_network_simplex, lemon_cost_scaling, glpk_simplex, ring_method, write_only};

typedef struct {
    sample numbers;
    int64_t *plan;
    rp_wide optimum;
} entry;

static double run_pool(runner who, entry *pool, size_t size) {
    const double start = clock_seconds();
    for (size_t n = 0; n < size; n++) {
        const rp_problem problem = sample_problem(&pool[n].numbers);
        if (!SOLVERS[who](&problem, pool[n].plan))
            bench_fail("a solver found no plan");
    }
    return clock_seconds() - start;
}

static void check_plan(runner who, entry *solved) {
    rp_instance *instance = NULL;
    if (sample_instance(&solved->numbers, &instance))
        bench_fail("out of memory");
    if (rp_check_plan(instance, solved->plan).kind != RP_FLAW_NONE)
        bench_fail("a plan is infeasible");
    const rp_wide objective = rp_objective(instance, solved->plan);
    if (who == EXACT)
        solved->optimum = objective;
    if (who == RING ? objective < solved->optimum : objective != solved->optimum)
        bench_fail("the objectives differ");
    rp_instance_free(instance);
}

race_times race(workload kind, unsigned skipped) {
    static entry pool[LARGEST_POOL];
    const size_t size = rp_min_size(LARGEST_POOL, 1 + POOL_CELLS / (kind.classes * kind.days));
    for (size_t n = 0; n < size; n++)
        pool[n] = (entry){workload_draw(kind, n), workload_plan(kind), 0};
    race_times best = {{0}};
    double spent[RUNNERS] = {0};
    for (size_t round = 0; round < ROUNDS; round++)
        for (runner who = EXACT; who < RUNNERS; who++) {
            if ((skipped >> who & 1) || spent[who] > SECONDS_PER_RUNNER)
                continue;
            const double seconds = run_pool(who, pool, size);
            spent[who] += seconds;
            if (round == 0 || seconds / (double)size < best.seconds[who])
                best.seconds[who] = seconds / (double)size;
            for (size_t n = 0; round == 0 && who != FLOOR && n < size; n++)
                check_plan(who, &pool[n]);
        }
    for (size_t n = 0; n < size; n++) {
        sample_free(&pool[n].numbers);
        free(pool[n].plan);
    }
    return best;
}
