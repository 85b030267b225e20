"""Faults of the machine are reported as such, and spoil nothing."""

import itertools
import os
import resource
from pathlib import Path

from support import EXAMPLE, INFEASIBLE, LOG, RINGPLAN, ROOT, SMALLEST, VERIFY, Case

FAILING = Path(os.environ.get("FAILING_PROGRAMS", ROOT / "build/tests/faults")).resolve()
NAMED = {"classes": [{"drivers": 2, "names": ["Abe", "Ito"]}, {"drivers": 1, "names": ["Ono"]}],
         "days": [{"off": 2}, {"off": 2}], "cost": [[1, 2], [4, 3]]}


class Allocation(Case):
    def fail_each(self, program, *words, status=0):
        expected = self.execute(FAILING / program, *words, status=status).stdout
        for number in itertools.count(1):
            done = self.execute(FAILING / program, *words, status=None,
                                env={**os.environ, "FAIL_ALLOCATION": str(number)})
            *_, last = [""] + done.stderr.splitlines()
            if last == "failed 0, leaked 0":
                break
            self.assertEqual((done.returncode, last), (3, "failed 1, leaked 0"), f"{number}: {done.stderr}")
            self.assertIn("memory", done.stderr)
        self.assertEqual((done.returncode, done.stdout), (status, expected))
        self.assertGreater(number, 5)

    def test_solve(self):
        self.fail_each("ringplan", "solve", SMALLEST, "--trace", "--complement", "--method=glpk", "--svg=a.svg")
        self.fail_each("ringplan", "solve", self.file(INFEASIBLE), "--json", status=1)
        self.fail_each("ringplan", "export", EXAMPLE, "--format=lp")

    def test_check(self):
        for form in ("--json", "--csv"):
            claim = self.file(self.ringplan("solve", SMALLEST, form).stdout)
            self.fail_each("ringplan", "check", SMALLEST, claim)

    def test_json_with_a_long_string(self):
        self.fail_each("ringplan", "solve", self.file({**NAMED, "comment": "x" * 300000}))

    def test_fit_and_roster(self):
        self.fail_each("ringplan", "fit", LOG, "--off=Mon=1", "--classes=3")
        self.fail_each("ringplan", "roster", self.file(NAMED), "--weeks=2")

    def test_verify(self):
        self.fail_each("verify", "--jobs=1")
        self.fail_each("verify", SMALLEST, "--random=2", "--jobs=1", "--csv")
        self.fail_each("verify", "--exhaustive", "--replay=500")

    def test_merge(self):
        self.fail_each("verify", "--merge", self.file(self.verify("--json").stdout))


class Writing(Case):
    COMMANDS = [(RINGPLAN, "solve", EXAMPLE), (RINGPLAN, "solve", EXAMPLE, "--json"), (RINGPLAN, "--help"),
                (RINGPLAN, "export", EXAMPLE, "--format=mps"), (RINGPLAN, "roster", EXAMPLE),
                (RINGPLAN, "fit", LOG, "--off=Mon=1"), (VERIFY,), (VERIFY, "--random", 10**12, "--csv")]

    def assert_all_fail(self, out):
        for words in self.COMMANDS:
            self.assertIn("cannot write", self.execute(*words, stdout=out, status=3).stderr)

    def test_a_full_disk(self):
        with open("/dev/full", "w") as full:
            self.assert_all_fail(full)

    def test_a_closed_pipe(self):
        reader, writer = os.pipe()
        os.close(reader)
        self.assert_all_fail(writer)
        os.close(writer)

    def test_a_failed_write_leaves_the_old_file_whole(self):
        picture = self.folder / self.file("old", "plan.svg")
        done = self.ringplan("solve", EXAMPLE, "--svg", picture, status=3,
                             preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (1000, 1000)))
        self.assertIn("plan.svg: cannot write", done.stderr)
        self.assertEqual((picture.read_text(), list(self.folder.iterdir())), ("old", [picture]))
        self.ringplan("solve", EXAMPLE, "--svg", "no/such/folder.svg", status=3)
        self.verify("--save", picture, status=3)

    def test_a_picture_never_replaces_the_instance(self):
        name = self.file(EXAMPLE.read_text())
        self.assertIn("other than the instance", self.ringplan("solve", name, "--svg", f"./{name}", status=2).stderr)
        self.assertEqual((self.folder / name).read_text(), EXAMPLE.read_text())

    def test_a_replaced_file_keeps_its_mode_and_its_links(self):
        picture = self.folder / self.file("old", "plan.svg")
        picture.chmod(0o640)
        (self.folder / "link.svg").symlink_to(picture)
        self.ringplan("solve", EXAMPLE, "--svg", "link.svg")
        self.assertEqual((picture.read_text()[:5], picture.stat().st_mode & 0o777), ("<?xml", 0o640))
