"""What the command-line tests share. Meson names the programs in the environment."""

import csv
import io
import json
import os
import subprocess
import tempfile
import unittest
from decimal import Decimal
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
RINGPLAN = os.path.abspath(os.environ.get("RINGPLAN", ROOT / "build/src/ringplan"))
VERIFY = os.path.abspath(os.environ.get("VERIFY", ROOT / "build/verify/verify"))
EXAMPLE = ROOT / "data/example-1.csv"
SMALLEST = ROOT / "data/counterexamples/smallest.csv"
LOG = ROOT / "data/synthetic-log.csv"
INFEASIBLE = "class,drivers,skill,Sat,Sun,Mon\nA,2,9\nB,2,8\nfactor,,,3,2,1\noff,,,1,5,0\n"


def parse(text):
    return json.loads(text, parse_float=Decimal)


def rows_of(text):
    return list(csv.DictReader(io.StringIO(text)))


def table_of(rows, **dialect):
    out = io.StringIO()
    csv.writer(out, **dialect).writerows(rows)
    return out.getvalue()


class Case(unittest.TestCase):
    """Each test runs in a folder of its own."""

    maxDiff = None

    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def file(self, content, name="in.csv"):
        """Saves text, bytes or JSON. A path stands for itself."""
        if isinstance(content, Path):
            return content
        if isinstance(content, dict):
            content = json.dumps(content, indent=1)
        (self.folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        return name

    def execute(self, *words, status=0, **options):
        options.setdefault("stdout", subprocess.PIPE)
        if "input" not in options:
            options["stdin"] = subprocess.DEVNULL
        done = subprocess.run([str(word) for word in words], cwd=self.folder, encoding="utf-8",
                              stderr=subprocess.PIPE, timeout=300, **options)
        if status is not None:
            self.assertEqual(done.returncode, status, f"{words}\n{done.stderr}")
        return done

    def ringplan(self, *words, **options):
        return self.execute(RINGPLAN, *words, **options)

    def verify(self, *words, **options):
        return self.execute(VERIFY, *words, **options)

    def solve(self, content, *flags, **options):
        return parse(self.ringplan("solve", self.file(content), "--json", *flags, **options).stdout)

    def assert_says(self, text, *phrases):
        for phrase in phrases:
            self.assertIn(phrase, text)

    def assert_refused(self, content, *phrases, flags=()):
        done = self.ringplan("solve", self.file(content), *flags, status=2)
        self.assertEqual(done.stdout, "")
        self.assert_says(done.stderr, *phrases)
