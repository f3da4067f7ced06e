import os
import shutil
from html.parser import HTMLParser

from common import ARTESIAN, EXAMPLES, Case

HOSTILE = "</code></title><script>document.title='broken'</script><img src=x onerror=\"a&b\">"


class Page(HTMLParser):
    def __init__(self, markup):
        super().__init__()
        self.tags, self.classes, self.text = [], [], []
        self.feed(markup)

    def handle_starttag(self, tag, attributes):
        self.tags.append(tag)
        self.classes += dict(attributes).get("class", "").split()

    def handle_data(self, data):
        self.text.append(data)


class Html(Case):
    def in_browser(self, problem):
        page = self.write("page.html", self.succeeds(ARTESIAN, "--format", "html", problem))
        self.assertNotRegex(page.read_text(), r"<[^>]*\b(src|href)=|url\(")
        return Page(self.succeeds(
            shutil.which("chromium"), "--headless", "--disable-gpu", "--disable-quic",
            "--no-first-run", "--disable-background-networking", "--disable-component-update",
            "--disable-sync", f"--user-data-dir={self.folder}/profile",
            *(["--no-sandbox"] if os.geteuid() == 0 else []), "--dump-dom", page.as_uri()))

    def test_hostile_names_stay_text(self):
        name = f"|{HOSTILE}|"
        page = self.in_browser(self.write("<b>&.ari", f"""(format CSTRS)
            (fun {name} 2 :replacement-map (1)) (fun s 1) (fun g 1)
            (rule ({name} (s x) y) ({name} x (g y))) (rule (g x) ({name} x x))"""))
        self.assertFalse({"script", "img", "b"} & set(page.tags))
        self.assertIn(HOSTILE, "".join(page.text))
        self.assertEqual(page.tags[page.tags.index("body") + 1], "h1")
        self.assertLessEqual({"YES", "frozen", "cyclic", "edge"}, set(page.classes))
        self.assertIn("details", page.tags)

    def test_counterexamples(self):
        self.assertLessEqual({"NO", "steps"}, set(self.in_browser(EXAMPLES / "maybe.spec").classes))
        page = self.in_browser(self.write(
            "ring.v", "module m(output \\<i>r ); assign \\<i>r = ~\\<i>r ; endmodule"))
        self.assertIn("wave", page.classes)
        self.assertIn("<i>r", page.text)
