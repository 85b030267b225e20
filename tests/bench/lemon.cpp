// LEMON's two fastest minimum-cost flow algorithms, on its fastest graph type.
#include "peers.h"

#include <lemon/config.h>
#include <lemon/cost_scaling.h>
#include <lemon/network_simplex.h>
#include <lemon/static_graph.h>

#include <utility>
#include <vector>

namespace {

using Graph = lemon::StaticDigraph;

template <typename Algorithm> bool solve(const rp_problem &problem, int64_t *plan) {
    const int classes = static_cast<int>(problem.classes);
    const int days = static_cast<int>(problem.days);
    std::vector<std::pair<int, int>> arcs;
    arcs.reserve(problem.classes * problem.days);
    for (int i = 0; i < classes; i++)
        for (int j = 0; j < days; j++)
            arcs.emplace_back(i, classes + j);
    Graph graph;
    graph.build(classes + days, arcs.begin(), arcs.end());

    Graph::ArcMap<int64_t> cap(graph);
    Graph::ArcMap<int64_t> cost(graph);
    Graph::NodeMap<int64_t> supply(graph);
    for (int i = 0, cell = 0; i < classes; i++) {
        supply[Graph::node(i)] = problem.totals[i];
        for (int j = 0; j < days; j++, cell++) {
            cap[Graph::arc(cell)] = problem.drivers[i];
            cost[Graph::arc(cell)] =
                problem.cost ? problem.cost[cell] : problem.skill[i] * problem.factor[j];
        }
    }
    for (int j = 0; j < days; j++)
        supply[Graph::node(classes + j)] = -problem.off[j];

    Algorithm algorithm(graph);
    if (algorithm.upperMap(cap).costMap(cost).supplyMap(supply).run() != Algorithm::OPTIMAL)
        return false;
    for (int cell = 0; cell < classes * days; cell++)
        plan[cell] = algorithm.flow(Graph::arc(cell));
    return true;
}

} // namespace

bool lemon_network_simplex(const rp_problem *problem, int64_t *plan) {
    return solve<lemon::NetworkSimplex<Graph, int64_t>>(*problem, plan);
}

bool lemon_cost_scaling(const rp_problem *problem, int64_t *plan) {
    return solve<lemon::CostScaling<Graph, int64_t>>(*problem, plan);
}

const char *lemon_version(void) {
    return LEMON_VERSION;
}
