#ifndef RP_ORDER_H
#define RP_ORDER_H

#include "ringplan.h"

/* Writes the indices of the keys, largest key first, equal keys in the given order. No key is
 * INT64_MIN. O(count). */
rp_error rp_order_descending(const int64_t *keys, size_t count, uint32_t *order);

#endif
