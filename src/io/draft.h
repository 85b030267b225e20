/* A problem that has been found in a file and is still text. A table and a JSON document each make
 * a draft, and from there on the same code reads its names and numbers and words its errors. */
#ifndef IO_DRAFT_H
#define IO_DRAFT_H

#include "io/number.h"
#include "io/problem.h"

typedef enum {
    FIELD_CLASS, /* these five have an entry for each class */
    FIELD_DRIVERS,
    FIELD_TOTAL,
    FIELD_SKILL,
    FIELD_NAMES,
    FIELD_DAY, /* these three for each day */
    FIELD_OFF,
    FIELD_FACTOR,
    FIELD_COST, /* and this for each cell */
    FIELD_COUNT
} field;

/* In FIELD_NAMES, this parts one driver's name from the next; a backslash takes away its meaning.
 */
#define NAME_SEPARATOR '|'

/* Appends a name to such a list, without a NUL. False if memory runs out. */
bool draft_join_name(buffer *list, bool is_first, const char *name);

typedef struct {
    size_t classes;
    size_t days;
    bool has[FIELD_COUNT];
    rp_sense sense;
    notation numbers;
    const void *context;
    const char *(*text)(const void *context, field part, size_t index);
    place (*locate)(const void *context, field part, size_t index);
} draft;

static inline size_t draft_length(const draft *text, field part) {
    if (part == FIELD_COST)
        return text->classes * text->days;
    return part < FIELD_DAY ? text->classes : text->days;
}

static inline const char *draft_text(const draft *text, field part, size_t index) {
    return text->text(text->context, part, index);
}

static inline place draft_place(const draft *text, field part, size_t index) {
    return text->locate(text->context, part, index);
}

/* draft_table.c and draft_json.c find the draft, and end by calling draft_finish. */
bool problem_from_table(source *input, named_problem *problem, diagnostics *report);
bool problem_from_json(source *input, named_problem *problem, diagnostics *report);
bool draft_finish(draft *text, named_problem *problem, diagnostics *report);

/* Its steps. draft_scale_costs fills the skills and then the factors, or else the costs. */
bool draft_number(draft *text, field part, size_t index, decimal *value, diagnostics *report);
bool draft_read_names(const draft *text, named_problem *problem, diagnostics *report);
bool draft_scale_costs(draft *text, int64_t *costs, int32_t *decimals, diagnostics *report);

#endif
