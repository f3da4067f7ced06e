"""The commands in the README and the manual do what is shown."""
import re
import shlex

from common import EXAMPLES, ROOT, Case, artesian

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
PROGRAM = r"(?:scripts/run|artesian) "


class Manual(Case):
    def output_of(self, arguments):
        if not (self.folder / "examples").exists():
            (self.folder / "examples").symlink_to(EXAMPLES)
        result = artesian(*shlex.split(arguments), cwd=self.folder)
        self.assertEqual(result.returncode, 0, arguments + result.stderr)
        return result.stdout

    def test_sessions(self):
        """Three dots at the end stand for the rest."""
        shown = [found for page in PAGES
                 for found in re.findall(rf"^\$ {PROGRAM}([^\n]*)\n(.*?)\n```", page.read_text(),
                                         re.MULTILINE | re.DOTALL)]
        self.assertGreater(len(shown), 2)
        for arguments, output in shown:
            start = output.removesuffix("...").rstrip()
            self.assertEqual(self.output_of(arguments)[:len(start)], start)

    def test_specifications(self):
        blocks = (ROOT / "docs/language.md").read_text().split("```")[1::2]
        shown = [block for block in blocks if "codata" in block]
        self.assertGreater(len(shown), 1)
        for text in shown:
            self.assertEqual(artesian("-q", "-", input=text).stdout, "YES\n", text)

    def test_verdicts_in_comments(self):
        shown = re.findall(rf"^{PROGRAM}(.*?) +# (YES|NO)\b", PAGES[0].read_text(), re.MULTILINE)
        self.assertGreater(len(shown), 2)
        for arguments, verdict in shown:
            self.assertEqual(self.output_of(arguments).split()[0], verdict, arguments)
