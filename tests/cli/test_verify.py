import json
import os
import re
import shlex
import shutil
import signal
import subprocess
import unittest

from support import INFEASIBLE, ROOT, SMALLEST, VERIFY, Case, parse, rows_of


class Study(Case):
    def report(self, *words):
        return parse(self.verify(*words, "--json").stdout)

    def rows(self, *words):
        return rows_of(self.verify(*words, "--csv").stdout)

    def test_without_arguments_it_checks_the_paper(self):
        self.assertEqual(self.verify("--strict").stdout.count("is the paper's in every cell"), 2)

    def test_files(self):
        huge = self.file("class,total,X\nA,1,1e17\noff,,1\n", "huge.csv")
        text = self.verify(SMALLEST, self.file(INFEASIBLE), huge).stdout
        self.assert_says(text, "ring 36, optimum 35", "in.csv: infeasible", "1  are too large for GLPK")
        self.assertEqual([row["gap"] for row in self.rows(SMALLEST, "in.csv")], ["1", ""])
        self.verify(SMALLEST, "--strict", status=1)
        self.verify("missing.csv", status=2)

    def test_the_default_study_is_the_same_everywhere(self):
        report = self.report("--random", 10000, "--no-lp")
        self.assertEqual([tuple(group[key] for key in ("condition", "guaranteed", "instances", "ring_suboptimal"))
                          for group in report["groups"]],
                         [("21", True, 2229, 0), ("21", False, 3438, 1666), ("22", True, 747, 0),
                          ("22", False, 807, 497), ("neither", False, 2779, 1982)])

    def test_glpk_and_the_number_of_jobs_change_nothing(self):
        for form in ("--json", "--csv"):
            outputs = {self.verify("--random", 700, form, "--jobs", jobs).stdout for jobs in (1, 2, 7)}
            self.assertEqual(len(outputs), 1)
        with_lp = self.report("--random", 700)
        self.assertEqual((with_lp["instances"], with_lp["disagreements"]), (700, 0))
        self.assertEqual(with_lp["groups"], self.report("--random", 700, "--no-lp")["groups"])
        self.assertNotEqual(with_lp["groups"], self.report("--random", 700, "--no-lp", "--seed", 2)["groups"])

    def test_the_summary_fits_a_screen_and_its_commands_replay_the_worst(self):
        study = ("--random", 300, "--seed", 5, "--k", "3-6", "--d", "1.5-2", "--noise", 7)
        text = self.verify(*study).stdout
        self.assertLessEqual(len(text.splitlines()), 24)
        rows = self.rows(*study)
        for condition, command in zip(("21", "22", "neither"), re.findall(r"worst: verify (.*)", text), strict=True):
            worst = max((row for row in rows if row["condition"] == condition),
                        key=lambda row: float(row["gap_of_objective"]))
            result = self.solve(self.verify(*shlex.split(command)).stdout, "--method", "ring")
            self.assertEqual((result["objective"], result["optimum"]), (int(worst["ring"]), int(worst["optimum"])))

    def test_gaps_are_shares_of_l_and_of_the_possible_gain(self):
        (row,) = self.rows(SMALLEST)
        self.assertEqual((row["gap_of_objective"], row["gap_of_gain"]), ("0.027777778", "0.2"))

    def test_families_and_ranges(self):
        for family, conditions in [("fleet", {"21"}), ("product", {"21"}), ("21", {"21"}), ("22", {"22"}),
                                   ("any", {"neither"})]:
            rows = self.rows("--random", 100, "--family", family, "--k", "5-6", "--m", 8, "--d", "2.5", "--no-lp")
            self.assertEqual({row["condition"] for row in rows}, conditions)
            self.assertEqual({(row["k"], row["m"]) for row in rows}, {("5", "8"), ("6", "8")})
            self.assertEqual({row["d"] for row in rows if row["drivers"] != "0"}, {"2.5"})
        noisy = ("--random", 50, "--family", "noisy", "--k", 6, "--m", 6, "--noise")
        self.assertEqual({row["condition"] for row in self.rows(*noisy, 0)}, {"21"})
        self.assertEqual({row["condition"] for row in self.rows(*noisy, 5000)}, {"neither"})

    def test_saved_instances_are_few_small_and_of_their_kind(self):
        self.verify("--random", 200, "--no-lp", "--k", "3-7", "--save", "found/here")
        saved = list((self.folder / "found/here").iterdir())
        self.assertEqual(len(saved), 15)
        for path in saved:
            result = self.solve(path, "--method", "ring")
            condition = next((key for key in ("21", "22") if result["conditions"][key]), "neither")
            self.assertEqual((result["status"], condition), ("suboptimal", path.name.split("-")[0]))
            self.assertLessEqual(len(result["classes"]) * len(result["days"]), 30)
            self.assertIn("--replay " + path.stem.split("-")[2], json.loads(path.read_text())["comment"])

    def test_studies_share_a_folder_and_files_are_not_called_synthetic(self):
        for name in ("one.csv", "two.csv", "one.csv"):
            self.verify(self.file(SMALLEST.read_text(), name), "--save", "found")
        self.assertEqual(["ynthetic" in path.read_text() for path in (self.folder / "found").iterdir()], [False] * 2)
        self.assertIn("but for 1 from files", self.verify("one.csv", "--random", 5).stdout)

    def test_the_exhaustive_search_finds_the_smallest_counterexample(self):
        bounds = ("--exhaustive", "--m", "1-3", "--no-lp")
        report = self.report(*bounds)
        smallest = report["smallest_against_section_5"]
        self.assertEqual((report["disagreements"], smallest["cells"], smallest["optimum"]), (0, 9, 35))
        replayed = self.verify(*bounds, "--replay", smallest["index"], "--save", "one").stdout
        self.assertEqual(self.solve(replayed)["plan"], self.solve(SMALLEST)["plan"])
        self.assertIn(f"--replay {smallest['index']}", self.verify(*bounds).stdout)

    def test_ctrl_c_gives_the_study_so_far(self):
        with subprocess.Popen([VERIFY, "--random", str(10**12), "--csv"], stdout=subprocess.PIPE,
                              stderr=subprocess.PIPE, text=True) as process:
            first = process.stdout.readline()
            process.send_signal(signal.SIGINT)
            rows = rows_of(first + process.stdout.read())
            self.assertIn("partial", process.stderr.read())
        self.assertEqual(process.returncode, 130)
        self.assertEqual([int(row["index"]) for row in rows], list(range(len(rows))))


class Shards(Case):
    STUDY = ("--random", "500", "--seed", "3", "--no-lp")

    def shard(self, number, *more):
        text = self.verify(*self.STUDY, "--shard", f"{number}/3", "--json", *more).stdout
        return self.file(text, f"{number}{len(more)}.json")

    def test_merged_shards_are_the_single_run(self):
        shards = [self.shard(number) for number in (3, 1, 2)]
        for form in ([], ["--json"]):
            self.assertEqual(self.verify("--merge", *shards, *form).stdout, self.verify(*self.STUDY, *form).stdout)

    def test_shards_that_do_not_make_one_study_are_refused(self):
        one, two, three = (self.shard(number) for number in (1, 2, 3))
        text = (self.folder / three).read_text()
        for last, words in [
            ([], "shard 3 of 3 is missing"),
            ([three, one], "shard 1 is repeated"),
            ([self.shard(3, "--family", "22")], "--family differs"),
            ([self.file(text.replace('"partial": false', '"partial": true'), "a")], "partial"),
            ([self.file(text.replace('"version": "', '"version": "9'), "b")], "version of verify"),
            ([self.file(text.replace('"equal": ', '"equal": 1'), "c")], "c: line"),
            ([self.file(text[:900], "d")], "not valid JSON"),
        ]:
            self.assert_says(self.verify("--merge", one, two, *last, status=2).stderr, words)

    def recipe(self, script, *words, **variables):
        return self.execute(ROOT / "scripts" / script, *words,
                            env={**os.environ, "VERIFY": VERIFY, "HOME": str(self.folder), **variables})

    @unittest.skipUnless(shutil.which("parallel"), "needs GNU parallel")
    def test_the_gnu_parallel_recipe(self):
        self.assertEqual(self.recipe("study-parallel", 4, "shards", *self.STUDY).stdout,
                         self.verify(*self.STUDY).stdout)

    def test_the_slurm_script_with_the_variables_that_slurm_would_set(self):
        for task in "12":
            self.recipe("study.sbatch", "shards", *self.STUDY, SLURM_ARRAY_TASK_ID=task, SLURM_ARRAY_TASK_MAX="2")
        self.assertEqual(self.verify("--merge", *(self.folder / "shards").glob("*.json")).stdout,
                         self.verify(*self.STUDY).stdout)
