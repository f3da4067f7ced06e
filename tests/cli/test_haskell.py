"""Haskell modules as people hand them in: the question, the messages, and what is refused."""
import json
import os
import shutil

import jsonschema
from common import ARTESIAN, EXAMPLES, ROOT, Case, artesian, call

FIBS = EXAMPLES / "Fibs.hs"
ONES = "ones :: [Int]\nones = 1 : ones\n"
SCHEMA = json.loads((ROOT / "docs/schema/answer.json").read_text())


class HaskellCase(Case):
    def answer(self, text, *starts, name="M.hs", options=()):
        words = [word for start in starts for word in ("--start", start)]
        result = json.loads(self.succeeds(ARTESIAN, self.write(name, text), "--format", "json",
                                          *words, *options))
        jsonschema.validate(result, SCHEMA)
        return result

    def assert_verdicts(self, text, expected):
        subjects = self.answer(text, *expected)["subjects"]
        self.assertEqual({subject["name"]: subject["verdict"] for subject in subjects}, expected)

    def error(self, *arguments, **options):
        result = artesian(*arguments, **options)
        self.assertEqual((result.returncode, result.stdout), (2, ""), result.stderr)
        return result.stderr


class Meaning(HaskellCase):
    def test_each_constant_gets_a_line(self):
        result = self.answer("{-# LANGUAGE RankNTypes #-}\n" + ONES
                             + "f :: Int -> forall a. a -> a\nf _ x = x\n"
                             + "main = print ones\nbad = head (tail [()])\n")
        self.assertEqual([(s["name"], s["verdict"]) for s in result["subjects"]],
                         [("ones", "YES"), ("bad", "NO")])
        self.assertEqual(result["verdict"], "NO")
        self.assertEqual(self.answer("f x = x\n")["verdict"], "MAYBE")

    def test_laziness_and_numbers(self):
        self.assert_verdicts("""{-# LANGUAGE BangPatterns #-}
newtype N = N Int
data D = D Int
data S = S !Int
bang !_ = ()
""", {"fst (1, undefined)": "YES", "[1, undefined]": "NO", "length [undefined]": "YES",
            "(\\(N _) -> ()) undefined": "YES", "(\\(D _) -> ()) undefined": "NO",
            "(\\ ~(D _) -> ()) undefined": "YES", "D undefined `seq` ()": "YES",
            "S undefined `seq` ()": "NO", "bang undefined": "NO",
            "const undefined `seq` ()": "YES", "(undefined :: Int -> Int) `seq` ()": "NO",
            "1 `div` (2 ^ 64 :: Int)": "NO", "1 `div` (2 ^ 64 :: Integer)": "YES",
            "minBound `div` (-1 :: Int)": "NO", "0 * (1 `mod` 0)": "NO"})

    def test_functions(self):
        self.assert_verdicts("safe xs = if null xs then 0 else head xs :: Integer\n", {
            "map": "YES", "zipWith": "YES", "iterate": "YES", "safe": "YES", "tail": "NO",
            "filter": "NO", "reverse": "NO", "\\f -> let x = f x in x": "NO",
            "\\f -> let xs = f 1 : map (f . (+ 1)) xs in xs": "YES"})

    def test_an_argument_is_the_same_in_all_its_copies(self):
        text = "f xs = if and (zipWith (==) (take 2 xs) (take 2 xs)) then () else undefined\n"
        self.assertNotEqual(self.answer(text, "f", options=["--timeout", 2])["verdict"], "NO")

    def test_what_has_no_model_is_named_if_it_is_reached(self):
        text = "import Data.Bits\n" + ONES + "masked = map (.&. 1) ones\n"
        result = self.answer(text)
        self.assertEqual([s["verdict"] for s in result["subjects"]], ["YES", "MAYBE"])
        self.assertRegex(result["remaining"][0]["text"], r"M.hs:4:\d+: masked reaches .*Bits\..&\.")
        self.assertEqual(self.answer(text, "undefined : masked")["verdict"], "NO")

    def test_doubles_are_defined_but_not_known(self):
        text = "pick x = if x < 1 then (if x < 2 then () else undefined) else () where _ = x + pi\n"
        self.assert_verdicts(text, {"iterate sqrt 2": "YES", "pick 0": "MAYBE"})

    def test_what_the_translation_cannot_follow_gets_no_verdict(self):
        self.write("Real.hs", "module Real where\nimport Text.Show.Functions ()\ns = show not\n")
        self.write("Own.hs", 'module Own where\ninstance Show (a -> b) where show _ = ""\n')
        text = (ROOT / "tests/data/haskell_traps/Traps.hs").read_text()
        starts = ["family", "orphan", "constrained", "field", "impossible", "empty", "rounded"]
        self.assert_verdicts(text, dict.fromkeys(starts, "MAYBE"))
        self.assert_verdicts(text, {"nul": "NO", "knot": "YES", "nested": "YES"})

    def test_one_thread_gets_past_a_tree_that_shares_its_parts(self):
        self.assertEqual(self.succeeds(ARTESIAN, "-q", "--jobs", 1,
                                       ROOT / "tests/data/haskell/tree_knot.hs"), "YES\n")

    def test_long_literals(self):
        text = f"numbers = {list(range(3000))} :: [Int]\ntext = \"{'ab' * 3000}\"\n"
        self.assertEqual(self.answer(text)["verdict"], "YES")


class Messages(HaskellCase):
    def test_a_no_reads_like_a_diagnostic(self):
        text = self.succeeds(ARTESIAN, "Fibs.hs", "--start", "lucas", cwd=EXAMPLES)
        for part in ["Fibs.hs:9:31: element 2 of lucas never comes",
                     "9 | lucas = 2 : zipWith (+) lucas (tail lucas)\n    |" + " " * 31 + "^" * 12,
                     "\n  2 : ?\n", "waits for tail lucas", "One more seed"]:
            self.assertIn(part, text)
        self.assertNotRegex(text, r"\w_\d")

    def test_a_lazy_pattern_is_suggested(self):
        witness = self.answer((ROOT / "tests/data/haskell/deal_strict_pattern.hs").read_text(),
                              "subject")["witness"]
        self.assertIn("~(mine, yours)", witness["mend"])

    def test_an_error_is_quoted_as_text(self):
        module = self.write("M.hs", 'xs = "a" ++\terror "<script>"\n')
        self.assertIn("M.hs:1:13: element 2 of xs never comes: error: <script>",
                      self.succeeds(ARTESIAN, module))
        self.assertNotIn("<script>", self.succeeds(ARTESIAN, module, "--format", "html"))

    def test_errors_are_those_of_ghc(self):
        self.assertRegex(self.error(self.write("M.hs", ONES + "x = y\n")),
                         "M.hs:3:5: Variable not in scope: y\n  x = y\n      \\^")
        self.assertIn("<start 1>:1:6:", self.error(FIBS, "--start", "fibs nothing"))
        self.write("Other.hs", "module Other where\nx = (\n")
        self.assertIn("Other.hs:3:1: parse error", self.error(self.write("M.hs", "import Other\n")))
        self.assertIn("'\n      Expected: Int\n", self.error(FIBS, "--start", '"a" :: Int'))
        self.assertIn("#error a", self.error(self.write("M.hs", "{-# LANGUAGE CPP #-}\n#error a")))
        self.assertIn("does not apply", self.error(EXAMPLES / "morse.spec", "--start", "morse"))


class Files(HaskellCase):
    def test_as_people_save_them(self):
        text = "-- caf\xe9\n" + ONES
        for data in [text.encode("latin-1"), text.encode("utf-16"),
                     text.replace("\n", "\r\n").encode("utf-8-sig")]:
            (self.folder / "my file.HS").write_bytes(data)
            self.assertEqual(self.succeeds(ARTESIAN, "-q", self.folder / "my file.HS"), "YES\n")
        self.assertEqual(self.answer("Text.\n\n> x = ()\n", name="M.lhs")["verdict"], "YES")
        self.assertEqual(self.succeeds(ARTESIAN, "-q", "--language", "haskell", "-", input=ONES),
                         "YES\n")

    def test_local_imports(self):
        for folder in ["lib", "A"]:
            (self.folder / folder).mkdir()
        self.write("lib/Stop.hs", "module Stop where\nstop n = if n > 2 then undefined else n\n")
        self.write("A/Ones.hs", "module A.Ones where\n" + ONES)
        main = self.write("A/B.hs", "module A.B where\nimport A.Ones\nimport Stop\n"
                                    "xs = map stop (scanl1 (+) ones)\n")
        self.assertIn("Could not find module", self.error(main))
        self.assertRegex(self.succeeds(ARTESIAN, main, "-I", self.folder / "lib"),
                         r"Stop.hs:2:24: element 3 of xs never comes: undefined")

    def test_the_other_commands(self):
        certificate = self.folder / "proof.json"
        self.succeeds(ARTESIAN, FIBS, "--start", "zip fibs [1, 2]", "--certificate", certificate)
        self.assertRegex(self.succeeds(ARTESIAN, "check", FIBS, certificate), "^ACCEPTED YES for")
        self.assertIn("REJECTED", artesian("check", FIBS, certificate, "--start", "lucas").stdout)
        self.assertEqual(self.succeeds(ARTESIAN, "eval", FIBS, "map show fibs", "--take", 3),
                         '"0" : "1" : "1" : ...\n')
        self.assertEqual(artesian("eval", FIBS, "lucas").returncode, 1)
        rules = self.succeeds(ARTESIAN, "translate", FIBS, "--start", "fibs", "--to", "spec")
        self.assertEqual(self.succeeds(ARTESIAN, "-q", "-", input=rules), "YES\n")
        request = {"id": 1, "input": FIBS.read_text(), "language": "haskell", "start": ["lucas"]}
        answer = json.loads(self.succeeds(ARTESIAN, "serve", input=json.dumps(request)))
        self.assertEqual(answer["witness"]["produced"], 1)

    def test_without_ghc(self):
        (self.folder / "bin").mkdir()
        shutil.copy(ARTESIAN, self.folder / "bin")
        self.assertIn("needs GHC", call(self.folder / "bin/artesian", FIBS).stderr)

    def test_the_deadline_covers_ghc_and_leaves_no_file(self):
        endless = self.write("M.hs", "x0 = ()\n" + "".join(
            f"x{i + 1} y = x{i} (x{i} y)\n" for i in range(1, 40)) + "x1 y = (y, y)\n")
        (self.folder / "tmp").mkdir()
        result = self.succeeds(ARTESIAN, endless, "--timeout", 1,
                               env={**os.environ, "TMPDIR": str(self.folder / "tmp")})
        self.assertIn("while the input was being read", result)
        self.assertEqual(os.listdir(self.folder / "tmp"), [])


class NothingIsRun(HaskellCase):
    def setUp(self):
        super().setUp()
        self.mark = self.folder / "mark"
        self.script = self.write("script", f"#!/bin/sh\ntouch {self.mark}\n")
        self.script.chmod(0o755)
        self.effect = f'unsafePerformIO (writeFile "{self.mark}" "")'

    def tearDown(self):
        self.assertFalse(self.mark.exists())

    def test_refusals(self):
        unsafe = "import System.IO.Unsafe\n"
        for header, body, name in [
                ("{-# LANGUAGE TemplateHaskell #-}", f"{unsafe}x = $({self.effect} `seq` [| () |])",
                 "Template Haskell"),
                ("{-# OPTIONS_GHC -XTemplateHaskell #-}", "", "Template Haskell"),
                ("{-# LANGUAGE QuasiQuotes #-}", "", "quasi-quote"),
                ("", f"{unsafe}{{-# ANN module ({self.effect}) #-}}", "annotation"),
                ("{-# OPTIONS_GHC -fplugin=Plugin #-}", "", "plugin"),
                (f"{{-# OPTIONS_GHC -F -pgmF {self.script} #-}}", "", "preprocessor"),
                (f"{{-# OPTIONS -cpp -pgmP {self.script} #-}}", "", "preprocessor"),
                (f"{{-# LANGUAGE CPP #-}}\n#define P -F -pgmF {self.script}\n"
                 "#if 1\n{-# OPTIONS_GHC P #-}\n#endif", "", "preprocessor"),
                ("{-# OPTIONS_GHC -ddump-to-file #-}", "", "not accepted")]:
            text = f"{header}\nmodule Inner where\n{body}\n"
            self.assertIn(name, self.error(self.write("Inner.hs", text)))
            self.assertIn(name, self.error(self.write("Outer.hs", "import Inner\n")))
            request = json.dumps({"input": text, "name": "M.hs"})
            self.assertIn(name, json.loads(self.succeeds(ARTESIAN, "serve", input=request))
                          ["error"]["message"])

    def test_values_and_settings_are_not_run(self):
        self.write(".ghci", f":! {self.script}\n")
        self.write(".ghc.environment.x86_64-linux-9.0.2", "nonsense\n")
        module = self.write("M.hs", f"{{-# LANGUAGE CPP #-}}\nimport System.IO.Unsafe\n{ONES}"
                                    f"x = {self.effect}\n")
        self.assertEqual(self.succeeds(ARTESIAN, "-q", module, cwd=self.folder), "MAYBE\n")
        self.assertIn("<start 1>", self.error(module, "--start", "+RTS"))
