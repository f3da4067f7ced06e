import os
import resource
import signal
import subprocess

from common import ARTESIAN, EXAMPLES, FLIP_FLOP, HARD, Case, artesian


class Faults(Case):
    def test_signals_end_it(self):
        for number in (signal.SIGINT, signal.SIGTERM):
            command = [ARTESIAN, "-v", "--timeout", "9999", "--certificate", "c.json", HARD]
            with subprocess.Popen(command, stderr=subprocess.PIPE, cwd=self.folder) as process:
                while b"matrices" not in process.stderr.readline():
                    self.assertIsNone(process.poll())
                process.send_signal(number)
                self.assertEqual(process.wait(timeout=600), -number)
            self.assertEqual(os.listdir(self.folder), [])

    def test_memory_limit(self):
        text = self.succeeds(ARTESIAN, "--memory", "20", HARD)
        self.assertRegex(text, "^MAYBE\n(.|\n)*memory limit")

    def test_closed_pipe_and_full_device(self):
        reading, writing = os.pipe()
        os.close(reading)
        for target, cause in [(writing, "Broken pipe"), ("/dev/full", "No space left")]:
            with open(target, "w") as output:
                result = artesian(FLIP_FLOP, stdout=output)
            self.assertEqual(result.returncode, 2)
            self.assertIn(cause, result.stderr)

    def test_unwritable_certificate(self):
        for path in (self.folder / "no/such/folder", self.folder, "/dev/full"):
            result = artesian(FLIP_FLOP, "--certificate", path)
            self.assertEqual(result.returncode, 2)
            self.assertIn("cannot be written", result.stderr)

    def test_a_write_that_fails_midway_keeps_the_old_file(self):
        path = self.write("c.json", "old")
        result = artesian(FLIP_FLOP, "--certificate", path,
                          preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (99, 99)))
        self.assertEqual(result.returncode, 2)
        self.assertEqual((os.listdir(self.folder), path.read_text()), (["c.json"], "old"))

    def test_the_input_is_never_overwritten(self):
        path = self.write("a.spec", "a -> 0 : a")
        self.assertEqual(artesian(path, "--certificate", path).returncode, 2)
        self.assertEqual(path.read_text(), "a -> 0 : a")

    def test_one_output_never_overwrites_another(self):
        result = artesian("-", "--certificate", "p", "--cpf", "./p", input="(RULES a -> b)",
                          cwd=self.folder)
        self.assertEqual((result.returncode, os.listdir(self.folder)), (2, []))
        self.assertIn("two outputs", result.stderr)

    def test_a_circuit_has_no_term_to_print(self):
        result = artesian(EXAMPLES / "circuits/gated_ring.v", "--witness")
        self.assertEqual((result.returncode, result.stdout), (2, ""))
        self.assertIn("--vcd", result.stderr)

    def test_the_deepest_terms_go_through_every_stage(self):
        deep = "(VAR x) (RULES g(" + "s(" * 990 + "x" + ")" * 991 + " -> g(x))"
        for text in (deep, "a -> " + "0 : " * 995 + "a"):
            path, certificate = self.write("deep", text), self.folder / "c.json"
            self.assertRegex(self.succeeds(ARTESIAN, path, "--certificate", certificate), "^YES")
            self.succeeds(ARTESIAN, "check", path, certificate)
