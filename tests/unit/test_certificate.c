/* The checker, on claims made without any solver. */
#include "support.h"

#include "core/certificate.h"

static rp_instance *two_by_two(rp_sense sense) {
    return instance_of((rp_problem){2, 2, NUMBERS(2, 3), NUMBERS(2, 3), NUMBERS(3, 2),
                                    .cost = NUMBERS(1, 5, 4, 6), .sense = sense});
}

#define CHEAPEST NUMBERS(2, 0, 1, 2)
#define MIDDLE NUMBERS(1, 1, 2, 1)
#define DEAREST NUMBERS(0, 2, 3, 0)

static void require_flaw(const rp_instance *instance, const int64_t *plan, rp_flaw expected) {
    const rp_flaw found = rp_check_plan(instance, plan);
    ck_assert_int_eq(found.kind, expected.kind);
    ck_assert(found.i == expected.i && found.j == expected.j && found.found == expected.found);
    ck_assert(!rp_check_optimal(instance, plan, NUMBERS(0, 2)));
    ck_assert(!rp_check_objective(instance, plan, 18));
}

START_TEST(it_names_the_constraint_that_a_plan_breaks) {
    rp_instance *instance = two_by_two(RP_MINIMIZE);
    require_flaw(instance, NUMBERS(3, -1, 0, 3), (rp_flaw){RP_FLAW_CELL, 0, 0, 3});
    require_flaw(instance, NUMBERS(-1, 3, 4, -1), (rp_flaw){RP_FLAW_CELL, 0, 0, -1});
    require_flaw(instance, NUMBERS(2, 0, 1, 1), (rp_flaw){RP_FLAW_CLASS_TOTAL, 1, 0, 2});
    require_flaw(instance, NUMBERS(2, 1, 1, 1), (rp_flaw){RP_FLAW_CLASS_TOTAL, 0, 0, 3});
    require_flaw(instance, NUMBERS(2, 0, 0, 3), (rp_flaw){RP_FLAW_DAY_TOTAL, 0, 0, 2});
    require_flaw(instance, NUMBERS(2, 0, 2, 1), (rp_flaw){RP_FLAW_DAY_TOTAL, 0, 0, 4});
    require_flaw(instance, NUMBERS(2, 0, INT64_MAX, INT64_MIN + 4),
                 (rp_flaw){RP_FLAW_CELL, 1, 0, INT64_MAX});
    rp_instance_free(instance);
}
END_TEST

START_TEST(it_takes_only_the_exact_objective) {
    rp_instance *instance = two_by_two(RP_MINIMIZE);
    ck_assert(rp_check_objective(instance, CHEAPEST, 18));
    ck_assert(!rp_check_objective(instance, CHEAPEST, 17));
    ck_assert(!rp_check_objective(instance, CHEAPEST, 19));
    ck_assert(!rp_check_objective(instance, CHEAPEST, 18 + ((rp_wide)1 << 64)));
    rp_instance_free(instance);
}
END_TEST

START_TEST(only_the_right_prices_prove_only_the_optimum) {
    rp_instance *least = two_by_two(RP_MINIMIZE);
    rp_instance *most = two_by_two(RP_MAXIMIZE);
    for (int64_t price = -10; price <= 10; price++) {
        const int64_t prices[] = {0, price};
        ck_assert(rp_check_optimal(least, CHEAPEST, prices) == (price == 2));
        ck_assert(rp_check_optimal(most, DEAREST, prices) == (price >= 2 && price <= 4));
        ck_assert(!rp_check_optimal(least, MIDDLE, prices) &&
                  !rp_check_optimal(most, MIDDLE, prices));
        ck_assert(!rp_check_optimal(least, DEAREST, prices));
        ck_assert(!rp_check_optimal(most, CHEAPEST, prices));
    }
    rp_instance_free(least);
    rp_instance_free(most);
}
END_TEST

START_TEST(prices_that_would_wrap_round_prove_nothing) {
    rp_instance *instance = two_by_two(RP_MINIMIZE);
    ck_assert(rp_check_optimal(instance, CHEAPEST, NUMBERS(INT64_MAX - 2, INT64_MAX)));
    ck_assert(rp_check_optimal(instance, CHEAPEST, NUMBERS(INT64_MIN, INT64_MIN + 2)));
    /* In 64 bits, these differ by 2 as well. */
    ck_assert(!rp_check_optimal(instance, CHEAPEST, NUMBERS(INT64_MAX, INT64_MIN + 1)));
    rp_instance_free(instance);
}
END_TEST

START_TEST(an_objective_past_64_bits_is_exact) {
    const int64_t *count = NUMBERS(RP_MAX_COUNT);
    rp_instance *instance = instance_of((rp_problem){
        1, 1, count, NULL, count, .skill = NUMBERS(-1000000000), .factor = NUMBERS(1000000000)});
    const rp_wide objective = -(rp_wide)RP_MAX_COST * RP_MAX_COUNT;
    ck_assert(rp_check_objective(instance, count, objective));
    ck_assert(!rp_check_objective(instance, count, (int64_t)objective));
    rp_instance_free(instance);
}
END_TEST

START_TEST(only_days_that_ask_too_much_prove_infeasibility) {
    /* The first two days ask for 6 and can get 5; either alone can be met. */
    rp_instance *instance = instance_of((rp_problem){2, 3, NUMBERS(1, 2), NUMBERS(3, 3),
                                                     NUMBERS(3, 3, 0), .cost = (int64_t[6]){0}});
    for (unsigned set = 0; set < 8; set++) {
        const bool days[] = {set & 1, set & 2, set & 4};
        ck_assert(rp_check_infeasible(instance, days) == (set == 3));
    }
    rp_instance_free(instance);
}
END_TEST

START_TEST(a_missing_argument_proves_nothing) {
    rp_instance *instance = two_by_two(RP_MINIMIZE);
    ck_assert(!rp_check_optimal(NULL, CHEAPEST, NUMBERS(0, 2)));
    ck_assert(!rp_check_optimal(instance, NULL, NUMBERS(0, 2)));
    ck_assert(!rp_check_optimal(instance, CHEAPEST, NULL));
    ck_assert(!rp_check_infeasible(NULL, (bool[]){true, true}));
    ck_assert(!rp_check_infeasible(instance, NULL));
    rp_instance_free(instance);
}
END_TEST

int main(void) {
    return RUN_SUITE(
        "certificate", it_names_the_constraint_that_a_plan_breaks,
        it_takes_only_the_exact_objective, only_the_right_prices_prove_only_the_optimum,
        prices_that_would_wrap_round_prove_nothing, an_objective_past_64_bits_is_exact,
        only_days_that_ask_too_much_prove_infeasibility, a_missing_argument_proves_nothing);
}
