/* The checker: all that has to be trusted for an answer to be believed. It calls nothing,
 * allocates nothing, and assumes nothing about the plan, the prices or the days that it is given.
 *
 * No sum here can overflow: each has at most 2^25 terms, and a term is a 64-bit number or the
 * product of a cost (under 2^60) and a cell already found to be within its cap (under 2^50). */
#include "core/certificate.h"

static rp_wide cost_at(const rp_instance *instance, size_t i, size_t j) {
    if (instance->cost)
        return instance->cost[i * instance->shape.days + j];
    return (rp_wide)instance->skill[i] * instance->factor[j];
}

rp_flaw rp_check_plan(const rp_instance *instance, const int64_t *plan) {
    const rp_shape *shape = &instance->shape;
    for (size_t i = 0; i < shape->classes; i++) {
        rp_wide sum = 0;
        for (size_t j = 0; j < shape->days; j++) {
            const int64_t x = plan[i * shape->days + j];
            if (x < 0 || x > shape->cap[i])
                return (rp_flaw){RP_FLAW_CELL, i, j, x};
            sum += x;
        }
        if (sum != shape->total[i])
            return (rp_flaw){RP_FLAW_CLASS_TOTAL, i, 0, sum};
    }
    for (size_t j = 0; j < shape->days; j++) {
        rp_wide sum = 0;
        for (size_t i = 0; i < shape->classes; i++)
            sum += plan[i * shape->days + j];
        if (sum != shape->off[j])
            return (rp_flaw){RP_FLAW_DAY_TOTAL, 0, j, sum};
    }
    return (rp_flaw){RP_FLAW_NONE, 0, 0, 0};
}

bool rp_check_objective(const rp_instance *instance, const int64_t *plan, rp_wide objective) {
    if (rp_check_plan(instance, plan).kind != RP_FLAW_NONE)
        return false;
    rp_wide sum = 0;
    for (size_t i = 0; i < instance->shape.classes; i++)
        for (size_t j = 0; j < instance->shape.days; j++)
            sum += cost_at(instance, i, j) * plan[i * instance->shape.days + j];
    return sum == objective;
}

/* Taking a price v_j off every cost of day j changes the objective of all plans by the same
 * amount, Σ v_j·c_j. If, at those net costs, no class uses a day that is worse than one on which
 * it still has room, then each row is as good as a row can be, and so is the plan. */
bool rp_check_optimal(const rp_instance *instance, const int64_t *plan, const int64_t *prices) {
    if (!instance || !plan || !prices || rp_check_plan(instance, plan).kind != RP_FLAW_NONE)
        return false;
    const rp_shape *shape = &instance->shape;
    const rp_wide beyond_any_cost = (rp_wide)1 << 100;
    for (size_t i = 0; i < shape->classes; i++) {
        rp_wide worst_used = -beyond_any_cost;
        rp_wide best_with_room = beyond_any_cost;
        for (size_t j = 0; j < shape->days; j++) {
            const int64_t x = plan[i * shape->days + j];
            const rp_wide net = cost_at(instance, i, j) - prices[j];
            const rp_wide badness = instance->sense == RP_MAXIMIZE ? -net : net;
            if (x > 0 && badness > worst_used)
                worst_used = badness;
            if (x < shape->cap[i] && badness < best_with_room)
                best_with_room = badness;
        }
        if (worst_used > best_with_room)
            return false;
    }
    return true;
}

/* A class can give a set of days no more than its total, and no more than its cap on each. */
bool rp_check_infeasible(const rp_instance *instance, const bool *overbooked) {
    if (!instance || !overbooked)
        return false;
    const rp_shape *shape = &instance->shape;
    rp_wide count = 0;
    rp_wide asked = 0;
    for (size_t j = 0; j < shape->days; j++)
        if (overbooked[j]) {
            count++;
            asked += shape->off[j];
        }
    rp_wide available = 0;
    for (size_t i = 0; i < shape->classes; i++) {
        const rp_wide room = count * shape->cap[i];
        available += shape->total[i] < room ? shape->total[i] : room;
    }
    return asked > available;
}
