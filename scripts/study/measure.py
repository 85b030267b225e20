"""Usage: measure.py VERIFY FOLDER. Runs the studies of docs/findings.md, and writes them as CSV."""

import csv
import functools
import json
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

Row = dict[str, Any]
CURVES = ("fleet", "product", "21")
Z_95 = 1.959963984540054


@functools.cache  # gaps() reads a study that families() has run
def report_of(options: str) -> Row:
    """verify exits 1 on a disagreement, which ends the whole run."""
    command = [sys.argv[1], "--json", *options.split()]
    report: Row = json.loads(subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout)
    return report


def percent(part: float, whole: float) -> str:
    return f"{100 * part / whole:.6f}" if whole else ""


def summary(groups: list[Row]) -> Row:
    """Counts, the miss rate with Wilson's interval, and the gaps of the misses, in percent."""
    row: Row = {key: sum(group[key] for group in groups)
                for key in ("instances", "ring_suboptimal", "against_section_5", "disagreements")}
    count, misses = row["instances"], row["ring_suboptimal"]
    spread = Z_95 * (misses * (count - misses) / count + Z_95**2 / 4) ** 0.5
    row["rate"] = percent(misses, count)
    row["low"] = percent(max(0, misses + Z_95**2 / 2 - spread), count + Z_95**2)
    row["high"] = percent(misses + Z_95**2 / 2 + spread, count + Z_95**2)
    row["meets_21"] = percent(sum(g["instances"] for g in groups if g["condition"] == "21"), count)
    for share in ("objective", "gain"):
        tallies = [group["gap_of_" + share] for group in groups]
        shares = sum(sum(tally["bins"]) for tally in tallies)
        row["mean_of_" + share] = percent(sum(tally["sum"] for tally in tallies), 10**9 * shares)
        row["worst_of_" + share] = percent(max(tally["largest"] for tally in tallies), 10**9)
    return row


def measure(options: str, **labels: Any) -> Row:
    return {**labels, **summary(report_of(options)["groups"]), "options": options}


def by_condition(options: str) -> Iterator[Row]:
    for group in report_of(options)["groups"]:
        if group["instances"]:
            yield {"condition": group["condition"], "guaranteed": "yes" if group["guaranteed"] else "no",
                   **summary([group]), "options": options}


def mix() -> Iterator[Row]:
    return by_condition("--random 1000000 --seed 1")


def exhaustive() -> Iterator[Row]:
    return by_condition("--exhaustive --drivers 3")


def families() -> Iterator[Row]:
    for family in ("fleet", "product", "21", "22", "noisy", "any"):
        yield measure(f"--random 100000 --seed 2 --no-lp --family {family}", family=family)


def by_d() -> Iterator[Row]:
    for family in CURVES:
        for d in (tenths / 10 for tenths in range(71)):
            yield measure(f"--random 5000 --seed 3 --no-lp --family {family} --k 5 --m 7 --d {d}",
                          family=family, d=d)


def by_k() -> Iterator[Row]:
    for family in CURVES:
        for k in range(1, 21):
            yield measure(f"--random 10000 --seed 4 --no-lp --family {family} --k {k} --m 7 --d 1.4",
                          family=family, k=k)


def by_noise() -> Iterator[Row]:
    for d in (1.0, 1.4):
        for noise in (1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000, 10000):
            yield measure(f"--random 10000 --seed 5 --no-lp --family noisy --k 5 --m 7 --d {d} --noise {noise}",
                          d=d, noise=noise)


def gaps() -> Iterator[Row]:
    options = "--random 100000 --seed 2 --no-lp --family fleet"
    report = report_of(options)
    edges = [10, *report["bin_edges"], 10**11]  # the first and last bins are open; these are for drawing
    for number, (low, high) in enumerate(zip(edges, edges[1:])):
        counts = {share: sum(group["gap_of_" + share]["bins"][number] for group in report["groups"])
                  for share in ("objective", "gain")}
        yield {"from": percent(low, 10**9), "to": percent(high, 10**9), **counts, "options": options}


def main() -> None:
    for study in (mix, exhaustive, families, by_d, by_k, by_noise, gaps):
        print("Measuring", study.__name__, file=sys.stderr)
        rows = list(study())
        with (Path(sys.argv[2]) / f"{study.__name__}.csv").open("w", newline="") as out:
            writer = csv.DictWriter(out, list(rows[0]), lineterminator="\n")
            writer.writeheader()
            writer.writerows(rows)


if __name__ == "__main__":
    main()
