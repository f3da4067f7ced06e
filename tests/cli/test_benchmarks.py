import xml.etree.ElementTree as ElementTree

from common import ARTESIAN, EXAMPLES, ROOT, Case, call

RUN = [ROOT / "benchmarks/run", "--program", ARTESIAN]


class Benchmarks(Case):
    def test_a_contradiction_fails_the_run(self):
        result = call(*RUN, self.write("a.spec", "-- expect: NO\na -> 0 : a"))
        self.assertEqual(result.returncode, 1)
        self.assertIn("CONTRADICTS", result.stdout)
        result = call(*RUN, self.write("b.spec", "a -> 0 : a"), "--peer", "sh -c 'echo NO' {}")
        self.assertEqual(result.returncode, 1)

    def test_a_run_is_resumed_and_drawn(self):
        table = self.folder / "table.tsv"
        command = [*RUN, EXAMPLES / "systems", "--check", "--scramble", "1", "--output", table]
        self.assertIn("3 of 3 decided", self.succeeds(*command))
        table.write_text(table.read_text()[:-40])
        self.assertRegex(call(*command).stderr, r"^\[3/3\] [^\n]*\n$")
        self.assertEqual(call(*command, "--timeout", "5").returncode, 2)
        picture = ElementTree.fromstring(self.succeeds(ROOT / "benchmarks/cactus", table))
        self.assertIn("Artesian: 3", "".join(picture.itertext()))

    def test_gnu_parallel(self):
        text = self.succeeds(*RUN, EXAMPLES / "systems", "--parallel=-j2 -S :",
                             "--peer", ARTESIAN + " --timeout {timeout} {}")
        self.assertIn("on the 3 that the peer decides", text)
