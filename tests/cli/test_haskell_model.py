"""Compares the model of base with the real one, on the tables in tests/haskell/model."""
import collections
import json
import re
import shutil
import tempfile
import unittest
from pathlib import Path

from common import BUILD, ROOT, artesian, call

SOURCES = ROOT / "tests/haskell/model"
MODEL = BUILD / "haskell/model.json"
GHC = shutil.which("ghc-9.0.2") or shutil.which("ghc")
TABLES = ["Lists", "Numbers", "Classes", "Effects", "Folds", "Texts"]
# Enough for each part of a result that has a value; a loop uses them all.
STEPS = 1500
# The shapes are finite, so nothing is to be cut off.
TAKE = 2 ** 62
# Functions in base and methods in the model. No instance of a user's names their defaults.
PROMOTED = {"sort", "even", "gcd", "and", "or", "any", "all", "find", "concat", "concatMap",
            "mapAccumL", "mapAccumR"}
# Methods that only the model has.
HELPERS = {"half", "lowestTerms", "rounded"}

# The model knows these only to be defined or not. No evaluation can show that; the prover can.
UNARY = """exp log sqrt sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh negate abs
    signum recip succ pred fromEnum toRational truncate round floor ceiling (fst.properFraction)
    show enumFrom""".split()
BINARY = "(+) (-) (*) (/) (**) logBase (==) (/=) (<) (<=) (>) (>=) compare max min enumFromThen"
DOUBLES = [
    *(f"{number} :: Double" for number in ["pi", "0.5", "toEnum 1", "fromInteger undefined"]),
    *(f"{f} ({x} :: Double)" for f in UNARY for x in ["0 / 0", "undefined"]),
    *(f"{f} ({x} :: Double) {y}" for f in BINARY.split()
      for x, y in [("-1", "0"), ("undefined", "0"), ("0", "undefined")])]
UNKNOWNS = DOUBLES + [f"{f} '\\233'" for f in
                      "isAlpha isUpper isSpace isPunctuation toUpper toLower toTitle".split()]


def output_of(*command):
    result = call(*command)
    if result.returncode != 0:
        raise AssertionError(result.stdout + result.stderr)
    return result.stdout


def bare(shape):
    """The constructors have fixed arities, so parentheses add nothing."""
    return re.sub(r"[()]", "", shape)


def forced(expressions):
    return [f"({expression}) `seq` ()" for expression in expressions]


def globals_in(core):
    if not isinstance(core, list):
        return set()
    return {core[1]} if core[:1] == ["global"] else set().union(*map(globals_in, core))


@unittest.skipUnless(GHC and MODEL.exists(), "needs GHC 9.0")
class Model(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        with tempfile.TemporaryDirectory() as folder:
            program = Path(folder) / "real"
            output_of(GHC, "-v0", "-O0", "-fno-omit-yields", "-package-env", "-", "-dynamic",
                      f"-i{SOURCES}", "-outputdir", folder, "-o", program, SOURCES / "Main.hs")
            lines = output_of(program).splitlines()
        cls.real = collections.defaultdict(list)
        for module, function, samples, shape in (line.split("\t") for line in lines):
            cls.real[module].append((f"{function} on the samples {samples}", bare(shape)))

    def assert_agree(self, real, model):
        self.assertEqual(len(model), len(real), model[0][-500:])
        differences = [f"{case}\n  real  {expected}\n  model {found}"
                       for (case, expected), found in zip(real, model) if expected != found]
        if differences:
            self.fail(f"{len(differences)} differences\n" + "\n".join(differences[:20]))

    def test_each_case_has_the_real_result(self):
        self.assertEqual(list(self.real), TABLES)
        for module in TABLES:
            with self.subTest(module):
                result = artesian("eval", SOURCES / f"{module}.hs", "shapes table",
                                  "--take", TAKE, "--steps", STEPS)
                self.assertEqual(result.stdout[:1], "[", result.stdout[-500:] + result.stderr)
                shapes = bare(result.stdout.partition("\n")[0])[1:-1].split(",")
                self.assert_agree(self.real[module], shapes)

    def test_no_case_reaches_what_has_no_model(self):
        # Such a part is printed like an undefined one, and might agree by accident.
        for module in TABLES:
            with self.subTest(module):
                result = artesian("translate", SOURCES / f"{module}.hs", "--to", "spec",
                                  "--start", "shapes table")
                self.assertEqual(result.returncode, 0, result.stderr)
                gaps = set(re.findall(r"(?:-- |; )([^;\n]*) has no model", result.stdout))
                self.assertEqual(gaps - {"the classes of characters beyond ASCII"}, set())

    def test_unknown_values_are_defined_when_the_real_ones_are(self):
        checks = forced(UNKNOWNS)
        verdict = ('putStrLn . either (\\(SomeException _) -> "NO") (const "YES") '
                   "<=< try . evaluate")
        real = output_of(GHC, "-ignore-dot-ghci", "-package-env", "-", "-w",
                         "-e", ":module Control.Exception Control.Monad Data.Char",
                         "-e", f"mapM_ ({verdict}) [{', '.join(checks)}]").split()
        result = artesian(SOURCES / "Texts.hs", *(f"--start={check}" for check in checks),
                          "--format", "json")
        model = [subject["verdict"] for subject in json.loads(result.stdout)["subjects"]]
        self.assert_agree(list(zip(UNKNOWNS, real, strict=True)), model)

    def test_each_name_of_the_model_is_in_a_case(self):
        model = json.loads(MODEL.read_text())
        linked = {entry["name"] for entry in model["bindings"] + model["methods"]
                  if not entry["name"].startswith(("model:", "_"))}
        core = json.loads(output_of(BUILD / "haskell/artesian-ghc", "module", SOURCES / "Main.hs",
                                    "-i", SOURCES, "-e", f"[{', '.join(forced(DOUBLES))}]"))
        used = globals_in([binding["body"] for binding in core["bindings"]
                           if Path((binding["place"] or [""])[0]).stem not in ["Main", "Shapes"]])
        used |= {name for name in linked if name.partition(".$dm")[2] in PROMOTED | HELPERS}
        self.assertEqual(sorted(linked - used), [])
