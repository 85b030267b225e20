#include "core/totals.h"

#include "core/allocate.h"
#include "core/order.h"

rp_ratio rp_days_off_each(const rp_shape *shape) {
    const int64_t drivers = (int64_t)rp_sum(shape->cap, shape->classes);
    const int64_t days_off = (int64_t)rp_sum(shape->off, shape->days);
    if (drivers == 0)
        return (rp_ratio){0, 1};
    const int64_t common = rp_gcd(days_off, drivers);
    return (rp_ratio){days_off / common, drivers / common};
}

/* Sorts by the tie-break first; the stable sort by remainder then keeps that order among equals. */
static rp_error round_up(const rp_instance *instance, rp_ratio d, size_t count, int64_t *total) {
    const rp_shape *shape = &instance->shape;
    int64_t *keys = rp_allocate_zeroed(shape->classes, sizeof *keys);
    uint32_t *by_cost = rp_allocate(2 * shape->classes, sizeof *by_cost);
    rp_error error = keys && by_cost ? RP_OK : RP_ERROR_MEMORY;
    if (!error) {
        for (size_t i = 0; i < shape->classes; i++)
            for (size_t j = 0; j < shape->days; j++)
                keys[i] -= rp_sign(instance) * rp_cost(instance, i, j);
        error = rp_order_descending(keys, shape->classes, by_cost);
    }
    if (!error) {
        uint32_t *by_remainder = by_cost + shape->classes;
        for (size_t n = 0; n < shape->classes; n++)
            keys[n] = (int64_t)((rp_wide)d.numerator * shape->cap[by_cost[n]] % d.denominator);
        error = rp_order_descending(keys, shape->classes, by_remainder);
        for (size_t n = 0; !error && n < count; n++)
            total[by_cost[by_remainder[n]]]++;
    }
    free(keys);
    free(by_cost);
    return error;
}

rp_error rp_share_days_off(const rp_instance *instance, int64_t *total) {
    const rp_shape *shape = &instance->shape;
    const rp_ratio d = rp_days_off_each(shape);
    int64_t left = d.numerator == 0 ? 0 : (int64_t)rp_sum(shape->off, shape->days);
    for (size_t i = 0; i < shape->classes; i++) {
        total[i] = (int64_t)((rp_wide)d.numerator * shape->cap[i] / d.denominator);
        left -= total[i];
    }
    return left == 0 ? RP_OK : round_up(instance, d, (size_t)left, total);
}

bool rp_has_proportional_totals(const rp_shape *shape) {
    const rp_ratio d = rp_days_off_each(shape);
    for (size_t i = 0; i < shape->classes; i++)
        if ((rp_wide)shape->total[i] * d.denominator != (rp_wide)shape->cap[i] * d.numerator)
            return false;
    return true;
}

int64_t rp_repeats_until_whole(const rp_shape *shape) {
    const int64_t denominator = rp_days_off_each(shape).denominator;
    int64_t common = denominator;
    for (size_t i = 0; i < shape->classes && common > 1; i++)
        common = rp_gcd(shape->cap[i], common);
    return denominator / common;
}
