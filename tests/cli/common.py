import os
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("ARTESIAN_BUILD", ROOT / "build"))
ARTESIAN = str(BUILD / "artesian")
EXAMPLES = ROOT / "examples"
FLIP_FLOP = str(EXAMPLES / "scan_flip_flop.spec")
PILE_UP = str(EXAMPLES / "pile_up.spec")
# Its productivity needs Euclid's theorem, so a search on it goes on until it is stopped.
HARD = str(ROOT / "tests/data/corpus/sieve_primes.spec")


def call(*command, **options):
    options.setdefault("stdout", subprocess.PIPE)
    return subprocess.run([str(word) for word in command], stderr=subprocess.PIPE, text=True,
                          timeout=1200, **options)


def artesian(*arguments, **options):
    return call(ARTESIAN, *arguments, **options)


class Case(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def write(self, name, text):
        (self.folder / name).write_text(text, encoding="utf-8")
        return self.folder / name

    def succeeds(self, *command, **options):
        result = call(*command, **options)
        self.assertEqual(result.returncode, 0, result.stdout + result.stderr)
        return result.stdout
