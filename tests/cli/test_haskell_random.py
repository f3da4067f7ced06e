"""Runs a few random Haskell programs, with GHC as the judge."""
import sys

from common import ARTESIAN, ROOT, Case


class HaskellRandom(Case):
    def test_ghc_agrees_with_both_verdicts(self):
        output = self.succeeds(sys.executable, "-B", ROOT / "tests/haskell/random/run",
                               "--count", 40, "--artesian", ARTESIAN)
        self.assertIn("YES agreed", output)
        self.assertIn("NO agreed", output)
        # A wrong YES on a program that hangs looks like a slow one.
        self.assertNotIn("slow", output)
