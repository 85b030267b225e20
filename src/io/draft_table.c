/* A problem from a table's layout, and the checks that no sum has passed for a class or a day. */
#include "io/draft.h"

#include "io/layout.h"

typedef struct {
    size_t row;
    size_t column;
} position;

static position position_of(const table_layout *layout, field part, size_t index) {
    if (part == FIELD_COST)
        return (position){layout->class_rows[index / layout->days],
                          layout->day_columns[index % layout->days]};
    return part < FIELD_DAY ? (position){layout->class_rows[index], layout->line[part]}
                            : (position){layout->line[part], layout->day_columns[index]};
}

static const char *text_of(const void *context, field part, size_t index) {
    const position at = position_of(context, part, index);
    return table_cell(&((const table_layout *)context)->grid, at.row, at.column);
}

static place place_of(const void *context, field part, size_t index) {
    const position at = position_of(context, part, index);
    return table_place(&((const table_layout *)context)->grid, at.row, at.column);
}

/* A row labelled "total" is left out, unless its head count shows that it is something else. */
static bool check_summary_rows(const table_layout *layout, const draft *text,
                               const rp_problem *numbers, diagnostics *report) {
    const table *grid = &layout->grid;
    const field part = layout_has(layout, FIELD_DRIVERS) ? FIELD_DRIVERS : FIELD_TOTAL;
    const int64_t *counts = part == FIELD_DRIVERS ? numbers->drivers : numbers->totals;
    const rp_wide sum = counts ? rp_sum(counts, numbers->classes) : 0;
    for (size_t row = grid->header + 1, i = 0; row < grid->rows; row++) {
        const bool is_class = i < layout->classes && layout->class_rows[i] == row;
        i += is_class;
        if (is_class || row == layout->line[FIELD_OFF] || row == layout->line[FIELD_FACTOR])
            continue;
        const char *label = table_cell(grid, row, layout->line[FIELD_CLASS]);
        const char *count = table_cell(grid, row, layout->line[part]);
        decimal value;
        rp_wide stated = sum;
        if (number_read(&text->numbers, count, &value) == NUMBER_READ)
            decimal_scale(value, 0, &stated);
        /* In the textbook table, a column's own sum may take in the corner of "demand" too. */
        if (stated != sum && (part == FIELD_DRIVERS || stated != 2 * sum))
            return refuse(report, table_place(grid, row, layout->line[part]),
                          "found %s in the row %s, expected the sum of the classes; if it is a "
                          "class, rename it, and otherwise delete it",
                          quoted(count), quoted(label));
        notice(report, table_place(grid, row, layout->line[FIELD_CLASS]),
               "left out the row %s, which is not a class", quoted(label));
    }
    return true;
}

/* Whether one of the values is the sum of the others; true of an array that is not there. */
static bool is_sum_of_rest(const int64_t *values, size_t count, size_t stride, size_t at) {
    rp_wide sum = 0;
    for (size_t n = 0; values && n < count; n++)
        sum += values[n * stride];
    return !values || sum == 2 * (rp_wide)values[at * stride];
}

static bool is_sum_of_classes(const table_layout *layout, const rp_problem *numbers, size_t i) {
    bool is_sum = (!layout_has(layout, FIELD_DRIVERS) ||
                   is_sum_of_rest(numbers->drivers, numbers->classes, 1, i)) &&
                  is_sum_of_rest(numbers->totals, numbers->classes, 1, i) &&
                  is_sum_of_rest(numbers->skill, numbers->classes, 1, i);
    for (size_t j = 0; is_sum && numbers->cost && j < numbers->days; j++)
        is_sum = is_sum_of_rest(numbers->cost + j, numbers->classes, numbers->days, i);
    return is_sum;
}

static bool is_sum_of_days(const rp_problem *numbers, size_t j) {
    bool is_sum = numbers->off[j] > 0 && is_sum_of_rest(numbers->off, numbers->days, 1, j) &&
                  is_sum_of_rest(numbers->factor, numbers->days, 1, j);
    for (size_t i = 0; is_sum && numbers->cost && i < numbers->classes; i++)
        is_sum = is_sum_of_rest(numbers->cost + i * numbers->days, numbers->days, 1, j);
    return is_sum;
}

/* Among a few small numbers a sum may be chance, so there it gets a notice and not a refusal. */
static bool doubt_sum(const draft *text, field part, diagnostics *report) {
    enum { FEWEST_TO_REFUSE = 4 };
    const size_t last = draft_length(text, part) - 1;
    const char *noun = part == FIELD_CLASS ? "class" : "day";
    if (last + 1 >= FEWEST_TO_REFUSE)
        return refuse(report, draft_place(text, part, last),
                      "found %s, whose numbers are the sums of all the others, expected a %s. Call "
                      "it \"sum\" to leave it out, or, if it is a %s, move it from the last place",
                      quoted(draft_text(text, part, last)), noun, noun);
    if (last > 1)
        notice(report, draft_place(text, part, last),
               "read %s as a %s, though its numbers are the sums of the others; call it \"sum\" "
               "to leave it out",
               quoted(draft_text(text, part, last)), noun);
    return true;
}

static bool check_unlabelled_sums(const table_layout *layout, const draft *text,
                                  const rp_problem *numbers, diagnostics *report) {
    const size_t last = numbers->classes - 1;
    const bool has_size = (numbers->drivers ? numbers->drivers : numbers->totals)[last] > 0;
    return (!has_size || !is_sum_of_classes(layout, numbers, last) ||
            doubt_sum(text, FIELD_CLASS, report)) &&
           (!is_sum_of_days(numbers, numbers->days - 1) || doubt_sum(text, FIELD_DAY, report));
}

static bool finish(const table_layout *layout, named_problem *problem, diagnostics *report) {
    draft text = {.classes = layout->classes,
                  .days = layout->days,
                  .numbers = layout->grid.numbers,
                  .context = layout,
                  .text = text_of,
                  .locate = place_of};
    for (field part = FIELD_DRIVERS; part < FIELD_COST; part++)
        text.has[part] = layout_has(layout, part);
    text.has[FIELD_COST] = !text.has[FIELD_SKILL];
    for (size_t i = 0; i < layout->classes && !text.has[FIELD_CLASS]; i++)
        text.has[FIELD_CLASS] = text_of(layout, FIELD_CLASS, i)[0] != '\0';
    return draft_finish(&text, problem, report) &&
           check_summary_rows(layout, &text, &problem->numbers, report) &&
           check_unlabelled_sums(layout, &text, &problem->numbers, report);
}

bool problem_from_table(source *input, named_problem *problem, diagnostics *report) {
    table_layout layout;
    const bool ok = layout_read(input, &layout, report) && finish(&layout, problem, report);
    layout_free(&layout);
    return ok;
}
