"""Usage, help, colour and progress."""

import os
import pty
import select
import signal
import subprocess

from support import EXAMPLE, RINGPLAN, VERIFY, Case

COMMANDS = ("solve", "check", "export", "fit", "roster")


class Usage(Case):
    def test_every_command_has_help_with_examples_and_a_version(self):
        for words in [(RINGPLAN,), (VERIFY,)] + [(RINGPLAN, command) for command in COMMANDS]:
            self.assert_says(self.execute(*words, "--help").stdout, "Usage:", "Examples:")
            self.assertRegex(self.execute(*words, "--version").stdout, r"^\w+ \d+\.\d+\.\d+ \(GLPK \d")
        self.assertEqual(self.ringplan("help", "fit").stdout, self.ringplan("fit", "-h").stdout)

    def test_bad_usage_is_explained(self):
        for line, words in {
            "": "Usage:",
            "slove": 'did you mean "solve"',
            "solve": "FILE",
            "solve a b": "found 2 files",
            "solve a --maximise": 'did you mean "--maximize"',
            "solve a --method rnig": 'did you mean "ring"',
            "solve a --method": "needs a value",
            "solve a --json=yes": "takes no value",
            "solve a --json --csv": "together",
            "solve a --weeks 0": "from 1 to 10000",
            "solve a --weeks 1 --weeks 2": "twice",
            "solve -- --json": "--json: cannot open",
            "check - -": "only one file",
            "export a": "lp, mps or dimacs",
            "fit a": "--off",
        }.items():
            self.assert_says(self.ringplan(*line.split(), status=2).stderr, words)
        for line, words in {
            "--random -1": "whole number",
            "--random 99999999999999999999": "whole number",
            "--family fleet": "needs --random",
            "--random 1 --k 5-3": "rising range",
            "--random 1 --d 1.25": "tenths",
            "--random 1 --d 5 --m 3": "raise --m",
            "--random 1 --k 90000": "--no-lp",
            "--random 1 --shard 0/2": "I from 1 to N",
            "--random 1 --shard 3/2": "I from 1 to N",
            "--exhaustive --k 5": "--values",
            "--merge": "the reports",
            "--merge a --seed 1": "together",
        }.items():
            self.assert_says(self.verify(*line.split(), status=2).stderr, words)


class Terminal(Case):
    def on_terminal(self, *words, stop_at=None, **variables):
        """All that a command shows on a terminal, with a Ctrl-C once stop_at has appeared."""
        screen, device = pty.openpty()
        environment = {key: value for key, value in os.environ.items() if key != "NO_COLOR"}
        shown = b""
        with subprocess.Popen(words, stdout=device, stderr=device,
                              env={**environment, "TERM": "xterm", **variables}) as process:
            while process.poll() is None or select.select([screen], [], [], 0.1)[0]:
                if select.select([screen], [], [], 0.1)[0]:
                    shown += os.read(screen, 65536)
                if stop_at and stop_at in shown:
                    process.send_signal(signal.SIGINT)
                    stop_at = None
        os.close(screen)
        os.close(device)
        return shown.decode()

    def test_colour_is_for_terminals_without_no_color(self):
        self.assertIn("\x1b[1;32moptimal", self.on_terminal(RINGPLAN, "solve", EXAMPLE))
        for shown in (self.on_terminal(RINGPLAN, "solve", EXAMPLE, NO_COLOR="1"),
                      self.ringplan("solve", EXAMPLE).stdout):
            self.assertIn("Verdict     optimal", shown)

    def test_progress_is_for_terminals_and_an_interrupted_study_is_marked(self):
        endless = (VERIFY, "--random", str(10**9))
        self.assert_says(self.on_terminal(*endless, stop_at=b"left"), "PARTIAL", "disagreements")
        self.assertIn('"partial": true', self.on_terminal(*endless, "--json", stop_at=b"left"))
        self.assertEqual(self.verify("--random", 3000).stderr, "")
