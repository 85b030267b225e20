import datetime
from collections import Counter

from support import EXAMPLE, INFEASIBLE, Case, rows_of

FACTOR = dict(Sat=84, Mon=82, Wed=82, Tue=80, Thu=80, Fri=78, Sun=78)
OFF = dict(Sat=60, Mon=70, Wed=80, Tue=80, Thu=80, Fri=90, Sun=100)
SKILL = dict(A=90, B=85, C=80, D=75, E=70)


class Roster(Case):
    def roster(self, instance, *flags):
        return rows_of(self.ringplan("roster", self.file(instance), "--csv", *flags).stdout)

    def test_example_1_comes_out_even_in_five_weeks(self):
        rows = self.roster(EXAMPLE)
        self.assertEqual(list(rows[0]), ["week", "day", "driver", "class"])
        self.assertEqual(len({tuple(row.values()) for row in rows}), len(rows))
        self.assertEqual(Counter((row["week"], row["day"]) for row in rows),
                         {(week, day): OFF[day] for week in "12345" for day in OFF})
        self.assertEqual(list(Counter(row["driver"] for row in rows).values()), [7] * 400)
        self.assertEqual(sum(SKILL[row["class"]] * FACTOR[row["day"]] for row in rows), 5 * 3535460)

    def test_an_awkward_fleet_gets_four_weeks_and_a_notice(self):
        done = self.ringplan("roster", self.file(EXAMPLE.read_text().replace("E,40", "E,37")))
        self.assert_says(done.stdout + done.stderr, "Week 4 of 4", "within 13 weeks", "over 397 weeks",
                         "for 4 weeks, given each class's rounded total")

    def test_dates_fall_on_their_weekdays(self):
        rows = self.roster(EXAMPLE, "--start", "2028-02-24", "--weeks", 2)
        dates = sorted({(row["date"], row["day"]) for row in rows})
        expected = [datetime.date(2028, 2, 24) + datetime.timedelta(n) for n in range(14)]
        self.assertEqual(dates, [(str(date), date.strftime("%a")) for date in expected])

    def test_a_date_never_contradicts_its_days_name(self):
        def dated(days, start, weeks, status):
            table = self.file(f"class,drivers,{days}\nA,1,1,2\noff,,1,0\n")
            return self.ringplan("roster", table, "--csv", "--start", start, "--weeks", weeks, status=status)
        self.assertIn('"Sat" would fall on Mon 2026-01-05', dated("Sat,Holiday", "2026-01-05", 1, 2).stderr)
        self.assertIn('"Sat" would fall on Mon 2026-01-12', dated("Sat,Holiday", "2026-01-10", 2, 2).stderr)
        self.assertIn('from "Sat" on Sat 2026-01-10', dated("Sat,Holiday", "2026-01-10", 1, 0).stderr)
        self.assertIn("on Wed 2026-01-07", dated("2026-01-05,2026-01-06", "2026-01-07", 1, 2).stderr)
        for days in ("13/01/2026,14/01/2026", "Tue 13,Wed 14"):
            self.assertIn("on Mon 2026-01-05", dated(days, "2026-01-05", 1, 2).stderr)
            self.assertIn("2026-01-13", dated(days, "2026-01-13", 1, 0).stdout)
        self.assertEqual([row["date"] for row in rows_of(dated("Early,Late", "2026-01-05", 2, 0).stdout)],
                         ["2026-01-05", "2026-01-07"])

    def test_the_grid_is_the_csv_in_calendar_order(self):
        table = "class,drivers,skill,Sun,Mon,Sat,names\nA,2,9,,,,Abe|Ito\nB,1,5,,,,Ono\nfactor,,,1,2,3\noff,,,2,1,0\n"
        lines = self.ringplan("roster", self.file(table)).stdout.splitlines()
        self.assertEqual([line.split() for line in lines[1:5]],
                         [["driver", "class", "Mon", "Sat", "Sun"], ["Abe", "A", ".", ".", "off"],
                          ["Ito", "A", ".", ".", "off"], ["Ono", "B", "off", ".", "."]])
        self.assertEqual([(row["driver"], row["day"]) for row in self.roster(table)],
                         [("Ono", "Mon"), ("Abe", "Sun"), ("Ito", "Sun")])
        self.assertIn("2026-01-10", self.ringplan("roster", self.file(table), "--start=2026-01-05").stdout)

    def test_what_cannot_be_rostered(self):
        for instance, flags, status, words in [
            (INFEASIBLE, [], 1, "infeasible"),
            ("class,total,X\nA,1,1\noff,,1\n", [], 2, '"drivers"'),
            ("class,drivers,X\nA,1e12,1\noff,,1e12\n", [], 2, "too large"),
            (EXAMPLE, ["--start", "01/02/2026"], 2, "2026-01-05"),
        ]:
            done = self.ringplan("roster", self.file(instance), *flags, status=status)
            self.assertEqual(done.stdout, "")
            self.assertIn(words, done.stderr)
