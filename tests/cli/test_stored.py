"""Files of every released format must open for ever. Add to tests/stored, and never change it."""

from support import ROOT, Case, parse

FORMAT_1 = ROOT / "tests/stored/format-1"


class Format1(Case):
    def test_instances(self):
        for name, objective in (("fleet.csv", "540812.8248288"), ("saved.json", "35")):
            self.assertEqual(str(self.solve(FORMAT_1 / name)["objective"]), objective)

    def test_results(self):
        for instance, result, verdict in [("fleet.csv", "fleet-result.json", "optimal"),
                                          ("fleet.csv", "fleet-plan.csv", "optimal"),
                                          ("infeasible.csv", "infeasible-result.json", "infeasible")]:
            done = self.ringplan("check", FORMAT_1 / instance, FORMAT_1 / result)
            self.assertIn("Proven " + verdict, done.stdout)

    def test_results_keep_their_fields(self):
        stored = parse((FORMAT_1 / "fleet-result.json").read_text())
        fresh = self.solve(FORMAT_1 / "fleet.csv", "--method=ring", "--complement", "--weeks=2")
        stored["certificate"] = fresh["certificate"]  # any prices that prove it will do
        self.assertEqual({key: fresh[key] for key in stored}, stored)

    def test_a_report_opens_whole_and_its_study_is_the_same(self):
        stored = parse((FORMAT_1 / "report.json").read_text())
        opened = parse(self.verify("--merge", FORMAT_1 / "report.json", "--json").stdout)
        self.assertEqual({key: opened[key] for key in stored}, stored)
        self.assertEqual(parse(self.verify("--random", 300, "--json").stdout)["groups"], stored["groups"])
