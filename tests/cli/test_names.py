"""Users' text stays text in everything that we write."""

import csv
import io
import re
import xml.etree.ElementTree as ElementTree

from support import Case

NAMES = ["=1+1", "@SUM(A1)", "-2", "'=x", "＝1", 'say "hi", ok', "a;=b", "</text><script>&", "\x1b[2J",
         "two\nlines", "\u202egnp", "\x9b31m", "back\\slash", "End", "山田"]
INSTANCE = {"classes": [{"name": name, "drivers": 1, "skill": n + 1} for n, name in enumerate(NAMES)],
            "days": [{"name": name, "off": 1, "factor": n + 1} for n, name in enumerate(NAMES)]}
CONTROL = re.compile("[\x00-\x09\x0b-\x1f\x7f-\x9f\u202a-\u202e]")


class Names(Case):
    def output(self, command, *flags):
        return self.ringplan(command, self.file(INSTANCE), *flags).stdout

    def test_json_keeps_them_exactly(self):
        result = self.solve(INSTANCE)
        self.assertEqual((result["classes"], result["days"]), (NAMES, NAMES))

    def test_no_output_has_a_control_code(self):
        for words in ("solve --trace", "solve --json", "solve --csv", "solve --svg -", "roster", "roster --csv",
                      "export --format lp", "export --format mps", "export --format dimacs"):
            self.assertNotRegex(self.output(*words.split()), CONTROL)
        error = self.ringplan("solve", self.file("class,total,X\nA,\x1b[2J,1\noff,,1\n", "\x1b.csv"), status=2)
        self.assertNotRegex(error.stderr, CONTROL)
        self.assertIn("\\u001b[2J", error.stderr)

    def test_no_csv_cell_is_a_formula(self):
        for command in ("solve", "roster"):
            cells = sum(csv.reader(io.StringIO(self.output(command, "--csv"))), [])
            self.assertIn("'=1+1", cells)
            self.assertEqual([cell for cell in cells if cell[0] in "=+-@＝"], [])

    def test_a_csv_plan_reads_back(self):
        done = self.ringplan("check", self.file(INSTANCE), "-", input=self.output("solve", "--csv"))
        self.assertIn("Proven optimal", done.stdout)

    def test_a_picture_has_them_as_text(self):
        picture = ElementTree.fromstring(self.output("solve", "--svg", "-"))
        self.assertIn("</text><script>&", [node.text for node in picture])
