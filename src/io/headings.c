#include "io/headings.h"

#include "io/text.h"

#include <string.h>

#define WORDS(...) ((const char *const[]){__VA_ARGS__, NULL})

/* Folded as by text_fold. The Japanese is the paper's, with today's spelling of 技倆 beside it. */
static const char *const *const VOCABULARY[WORD_COUNT] = {
    [WORD_CLASS] = WORDS("class", "技倆階級", "技量階級", "階級"),
    [WORD_DRIVER] = WORDS("driver", "name", "運転手", "氏名"),
    [WORD_DRIVERS] = WORDS("drivers", "運転手数", "運転手人数"),
    [WORD_SKILL] = WORDS("skill", "技倆係数", "技量係数"),
    [WORD_SUPPLY] = WORDS("supply"),
    [WORD_TOTAL] = WORDS("total"),
    [WORD_NAMES] = WORDS("names"),
    [WORD_OFF] = WORDS("off", "demand", "非乗車人数", "非乗車運転手人数"),
    [WORD_FACTOR] = WORDS("factor", "曜日係数"),
    [WORD_SUMMARY] = WORDS("totals", "grand total", "subtotal", "sum", "average", "mean", "summe",
                           "gesamt", "σ", "計", "合計", "総計", "小計", "平均"),
    [WORD_NOTES] =
        WORDS("note", "notes", "comment", "comments", "remark", "remarks", "id", "備考", "メモ")};

heading_word heading_of(const char *cell) {
    char folded[48];
    if (!text_fold(cell, folded, sizeof folded))
        return WORD_OTHER;
    const size_t length = strlen(folded);
    if (length > 0 && folded[length - 1] == ':')
        folded[length - 1] = '\0';
    for (heading_word word = WORD_CLASS; word < WORD_COUNT; word++)
        if (text_in_list(folded, VOCABULARY[word]))
            return word;
    return WORD_OTHER;
}
