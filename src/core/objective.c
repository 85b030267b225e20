#include "core/objective.h"

rp_wide rp_objective(const rp_instance *instance, const int64_t *plan) {
    rp_wide sum = 0;
    for (size_t i = 0; i < instance->shape.classes; i++)
        for (size_t j = 0; j < instance->shape.days; j++)
            sum += (rp_wide)rp_cost(instance, i, j) * *plan++;
    return sum;
}

static rp_wide weighted_day_cost(const rp_instance *instance, const int64_t *weights, size_t j) {
    rp_wide sum = 0;
    for (size_t i = 0; i < instance->shape.classes; i++)
        sum += (rp_wide)rp_cost(instance, i, j) * weights[i];
    return sum;
}

rp_wide rp_full_takings(const rp_instance *instance) {
    rp_wide sum = 0;
    for (size_t j = 0; j < instance->shape.days; j++)
        sum += weighted_day_cost(instance, instance->shape.cap, j);
    return sum;
}

rp_mixed_number rp_gain_over_proportional(const rp_instance *instance, rp_wide objective) {
    const rp_shape *shape = &instance->shape;
    const int64_t days_off = rp_max(1, (int64_t)rp_sum(shape->off, shape->days));
    /* Dividing before multiplying by off_j keeps this inside 128 bits. */
    rp_wide whole = -objective * rp_sign(instance);
    rp_wide part = 0;
    for (size_t j = 0; j < shape->days; j++) {
        const rp_wide cost = rp_sign(instance) * weighted_day_cost(instance, shape->total, j);
        whole += cost / days_off * shape->off[j];
        part += cost % days_off * shape->off[j];
    }
    whole += part / days_off;
    part %= days_off;
    if (part < 0) {
        whole--;
        part += days_off;
    }
    return (rp_mixed_number){whole, (int64_t)part, days_off};
}
