/* What a plan is worth. Plans must be within their caps. */
#ifndef RP_OBJECTIVE_H
#define RP_OBJECTIVE_H

#include "core/instance.h"

/* L = Σ p·x, equations (6) and (19). */
rp_wide rp_objective(const rp_instance *instance, const int64_t *plan);

/* L + S = Σ p·f, the takings if nobody were off: equation (5). */
rp_wide rp_full_takings(const rp_instance *instance);

/* By how much an objective is worse than the best one. */
static inline rp_wide rp_gap(const rp_instance *instance, rp_wide objective, rp_wide best) {
    return rp_sign(instance) * (objective - best);
}

/* whole + part / parts, with 0 <= part < parts. */
typedef struct {
    rp_wide whole;
    int64_t part;
    int64_t parts;
} rp_mixed_number;

/* For display and statistics, and never for a comparison. */
static inline double rp_mixed_value(rp_mixed_number number) {
    return number.whole < 0 ? (double)(number.whole + 1) -
                                  (double)(number.parts - number.part) / (double)number.parts
                            : (double)number.whole + (double)number.part / (double)number.parts;
}

/* By how much an objective is better than that of spreading each class's days off in proportion
 * to the days' numbers, x_ij = total_i · off_j / Σ off. Given row sums can make that spread break
 * a cap, and then even the optimum may gain less than nothing. */
rp_mixed_number rp_gain_over_proportional(const rp_instance *instance, rp_wide objective);

#endif
