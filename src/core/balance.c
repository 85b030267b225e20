/* At given prices every class fills its own cheapest days, which leaves some days with too many
 * off and some with too few. Successive shortest paths in the graph of days then carry the surplus
 * across, and lower the prices so that every class still has its cheapest days. When no surplus is
 * left, those prices are the certificate.
 *
 * It always ends. Each path empties a surplus, fills a shortage, or empties or fills a cell. Among
 * paths of equal cost the one with the fewest moves is taken, so, as in the Edmonds–Karp argument,
 * the number of paths has a bound that does not depend on the head counts. */
#include "core/balance.h"

#include "core/moves.h"

#include <string.h>

#define UNREACHED INT64_MAX

/* The best path found so far from a surplus to a day. */
typedef struct {
    int64_t distance;
    uint32_t moves;
    uint32_t previous;
} path_end;

typedef struct {
    const rp_instance *instance;
    int64_t *prices;
    int64_t *plan;
    int64_t *surplus; /* off in the plan, less off as asked */
    path_end *path;
    rp_moves graph;
} balancer;

/* A tie goes to the emptier day, or equal days would be levelled one path at a time. */
static size_t cheapest_day(const int64_t *net_cost, const int64_t *surplus, size_t days) {
    size_t best = 0;
    int64_t least = net_cost[0];
    bool tied = false;
    for (size_t j = 1; j < days; j++) {
        tied |= net_cost[j] == least;
        best = net_cost[j] < least ? j : best;
        least = rp_min(net_cost[j], least);
    }
    for (size_t j = best + 1; tied && j < days; j++)
        if (net_cost[j] == least && surplus[j] < surplus[best])
            best = j;
    return best;
}

static void fill_cheapest_days(balancer *work, size_t i) {
    const rp_shape *shape = &work->instance->shape;
    const size_t days = shape->days;
    const int64_t cap = shape->cap[i];
    const rp_row_costs costs = rp_costs_of(work->instance, i);
    int64_t net_cost[RP_MAX_DAYS];
    for (size_t j = 0; j < days; j++)
        net_cost[j] = costs.scale * costs.base[j] - work->prices[j];
    for (int64_t left = shape->total[i]; left > 0; left -= cap) {
        const size_t j = cheapest_day(net_cost, work->surplus, days);
        work->plan[i * days + j] = rp_min(left, cap);
        work->surplus[j] += rp_min(left, cap);
        net_cost[j] = INT64_MAX - (int64_t)j; /* taken, and tied with nothing */
    }
}

/* By distance, and then by moves. */
static bool is_shorter(path_end path, path_end than) {
    return path.distance - (path.moves < than.moves) < than.distance;
}

static void reach_out(balancer *work, uint32_t from, const uint32_t *open, size_t count) {
    const int64_t *prices = work->prices;
    path_end *path = work->path;
    const int64_t start = path[from].distance + prices[from];
    const uint32_t moves = path[from].moves + 1;
    for (size_t place = 0; place < count; place++) {
        const size_t to = open[place];
        const int64_t cost = rp_cheapest_move(&work->graph, from, to).cost;
        if (cost == RP_NO_MOVE)
            continue;
        const path_end through = {start + cost - prices[to], moves, from};
        if (is_shorter(through, path[to]))
            path[to] = through;
    }
}

static size_t place_of_nearest(const path_end *path, const uint32_t *open, size_t count) {
    size_t nearest = 0;
    path_end shortest = path[open[0]];
    for (size_t place = 1; place < count; place++)
        if (is_shorter(path[open[place]], shortest)) {
            nearest = place;
            shortest = path[open[place]];
        }
    return nearest;
}

/* Dijkstra's search from all days with a surplus to the nearest one with a shortage, which
 * feasibility says it can reach. Lowers the prices so that the path costs nothing. */
static size_t find_shortage(balancer *work) {
    const size_t days = work->instance->shape.days;
    uint32_t queue[RP_MAX_DAYS]; /* the open days, and behind them the settled ones */
    size_t open = 0;
    for (uint32_t j = 0, sources = 0; j < days; j++) {
        const bool is_source = work->surplus[j] > 0;
        work->path[j] = (path_end){is_source ? 0 : UNREACHED, 0, j};
        queue[is_source ? days - ++sources : open++] = j;
    }
    for (size_t settled = open; settled < days; settled++)
        reach_out(work, queue[settled], queue, open);
    size_t place = place_of_nearest(work->path, queue, open);
    while (work->surplus[queue[place]] == 0) {
        const uint32_t nearest = queue[place];
        queue[place] = queue[--open];
        queue[open] = nearest;
        reach_out(work, nearest, queue, open);
        place = place_of_nearest(work->path, queue, open);
    }
    const size_t sink = queue[place];
    for (size_t settled = open; settled < days; settled++) {
        const size_t j = queue[settled];
        work->prices[j] -= work->path[sink].distance - work->path[j].distance;
    }
    return sink;
}

/* Returns how much it carried. */
static int64_t carry_surplus(balancer *work, size_t sink) {
    const rp_shape *shape = &work->instance->shape;
    const path_end *path = work->path;
    size_t mover[RP_MAX_DAYS]; /* noted first, since each move changes the graph */
    int64_t amount = -work->surplus[sink];
    size_t source = sink;
    for (size_t j = sink; path[j].moves > 0; j = source) {
        source = path[j].previous;
        mover[j] = rp_cheapest_move(&work->graph, source, j).i;
        amount = rp_min(amount, rp_room_to_move(shape, work->plan, mover[j], source, j));
    }
    amount = rp_min(amount, work->surplus[source]);
    for (size_t j = sink; j != source; j = path[j].previous)
        rp_moves_apply(&work->graph, work->plan, mover[j], path[j].previous, j, amount);
    work->surplus[source] -= amount;
    work->surplus[sink] += amount;
    return amount;
}

rp_error rp_balance(const rp_instance *instance, int64_t *prices, int64_t *plan) {
    const rp_shape *shape = &instance->shape;
    int64_t surplus[RP_MAX_DAYS];
    path_end path[RP_MAX_DAYS];
    balancer work = {instance, prices, plan, surplus, path, {0}};
    for (size_t j = 0; j < shape->days; j++)
        surplus[j] = -shape->off[j];
    memset(plan, 0, rp_cells(shape) * sizeof *plan);
    for (size_t i = 0; i < shape->classes; i++)
        fill_cheapest_days(&work, i);

    int64_t misplaced = 0;
    for (size_t j = 0; j < shape->days; j++)
        misplaced += rp_max(surplus[j], 0);
    const rp_error error = misplaced > 0 ? rp_moves_new(instance, plan, &work.graph) : RP_OK;
    while (!error && misplaced > 0)
        misplaced -= carry_surplus(&work, find_shortage(&work));
    rp_moves_free(&work.graph);
    return error;
}
