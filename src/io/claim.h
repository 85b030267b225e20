/* What a stored result, or a user's own plan, says about a problem. Nothing in it is believed.
 *
 * A file that cannot be read is bad input. One that can be read, but cannot belong to the problem,
 * is a failed check. */
#ifndef IO_CLAIM_H
#define IO_CLAIM_H

#include "io/answer.h"

typedef struct {
    const char *file;
    question asked;
    bool is_result; /* otherwise there is only the plan */
    rp_status status;
    rp_wide objective;
    bool has_revenue;
    rp_wide revenue;
    int64_t *plan;
    int64_t prices[RP_MAX_DAYS];
    bool overbooked[RP_MAX_DAYS];
} claim;

/* A result may go beyond the question asked (more weeks, the complement, the maximum), and may not
 * contradict it. The caller frees the claim, also after a failure. */
bool claim_read(source *input, const named_problem *problem, question asked, claim *stated,
                diagnostics *report);
void claim_free(claim *stated);

/* Its two forms. */
bool claim_from_json(source *input, const named_problem *problem, claim *stated,
                     diagnostics *report);
bool claim_from_table(source *input, const named_problem *problem, claim *stated,
                      diagnostics *report);

/* True only if the checker accepts it as optimal or as infeasible, which is then said on out. */
bool claim_check(const claim *stated, const named_problem *problem, FILE *out, diagnostics *report);

#endif
