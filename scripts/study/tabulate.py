"""Usage: tabulate.py FOLDER < PAGE. Writes the page with each marked table made afresh."""

import csv
import re
import sys
from collections.abc import Callable
from pathlib import Path

Row = dict[str, str]


def count(key: str) -> Callable[[Row], str]:
    return lambda row: f"{int(row[key]):,}"


def gap(share: str) -> Callable[[Row], str]:
    def three_digits(text: str) -> str:
        return f"{float(text):,.0f}%" if float(text) >= 99.95 else f"{float(text):#.3g}%"

    return lambda row: (f"{three_digits(row['mean_of_' + share])} / {three_digits(row['worst_of_' + share])}"
                        if row["mean_of_" + share] else "-")


def rate(row: Row) -> str:
    return "{:.1f}% ({:.1f}–{:.1f})".format(*(float(row[key]) for key in ("rate", "low", "high")))


COLUMNS: dict[str, Callable[[Row], str]] = {
    "family": lambda row: f"`{row['family']}`",
    "condition": lambda row: f"({row['condition']})" if row["condition"].isdigit() else row["condition"],
    "guaranteed": lambda row: row["guaranteed"],
    "instances": count("instances"),
    "misses": count("ring_suboptimal"),
    "against §5": count("against_section_5"),
    "disagreements": count("disagreements"),
    "miss rate": rate,
    "gap of L": gap("objective"),
    "gap of the gain": gap("gain"),
}


def remake(marked: re.Match[str]) -> str:
    """The table keeps its two lines of header, which choose its columns."""
    names = [name.strip() for name in marked["header"].strip("|").split("|")]
    with (Path(sys.argv[1]) / marked["file"]).open() as results:
        rows = ["| " + " | ".join(COLUMNS[name](row) for name in names) + " |\n"
                for row in csv.DictReader(results)]
    return marked["kept"] + "".join(rows)


if __name__ == "__main__":
    TABLE = r"(?P<kept><!-- (?P<file>\w+\.csv) -->\n(?P<header>.*)\n.*\n)(\|.*\n)*"
    sys.stdout.buffer.write(re.sub(TABLE, remake, sys.stdin.buffer.read().decode()).encode())
