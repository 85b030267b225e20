#include "core/first_prices.h"

#include "core/order.h"

static void mean_costs(const rp_instance *instance, int64_t *prices) {
    const rp_shape *shape = &instance->shape;
    for (size_t j = 0; j < shape->days; j++) {
        rp_wide sum = 0;
        for (size_t i = 0; i < shape->classes; i++)
            sum += rp_cost(instance, i, j);
        prices[j] = rp_sign(instance) * (int64_t)(sum / (int64_t)shape->classes);
    }
}

/* The optimal prices if no cap binds: the best drivers take the cheapest days, and the class that
 * straddles two days has no preference between them. */
static rp_error uncapped_prices(const rp_instance *instance, const uint32_t *by_skill,
                                int64_t *prices) {
    const rp_shape *shape = &instance->shape;
    uint32_t by_factor[RP_MAX_DAYS];
    const rp_error error = rp_order_descending(instance->factor, shape->days, by_factor);
    size_t placed = 0;
    size_t i = 0;
    int64_t unplaced = 0;
    size_t previous = 0;
    for (size_t n = 0; !error && n < shape->days; n++) {
        const size_t j = by_factor[instance->sense == RP_MAXIMIZE ? n : shape->days - 1 - n];
        const int64_t rise = rp_cost(instance, i, j) - rp_cost(instance, i, previous);
        prices[j] = n == 0 ? 0 : prices[previous] + rp_sign(instance) * rise;
        for (unplaced -= shape->off[j]; unplaced < 0; unplaced += shape->total[i], placed++)
            i = by_skill ? by_skill[placed] : placed;
        previous = j;
    }
    return error;
}

rp_error rp_first_prices(const rp_instance *instance, const uint32_t *by_skill, int64_t *prices) {
    if (!instance->cost)
        return uncapped_prices(instance, by_skill, prices);
    mean_costs(instance, prices);
    return RP_OK;
}
