"""Programs of release 1.0 against today's library. tests/compatibility/README.md tells more."""
from common import BUILD, ROOT, Case

FOLDER = ROOT / "tests/compatibility"


class Compatibility(Case):
    def output_of(self, compiler, source, headers):
        program = self.folder / "client"
        self.succeeds(*compiler, f"-I{headers}", FOLDER / source, "-o", program, f"-L{BUILD}",
                      "-lartesian", f"-Wl,-rpath,{BUILD}")
        self.assertIn("[libartesian.so.1]", self.succeeds("readelf", "-d", program))
        return self.succeeds(program)

    def check(self, compiler, source, lines):
        released = self.output_of(compiler, source, FOLDER / "released")
        self.assertEqual(self.output_of(compiler, source, ROOT / "api/include"), released)
        self.assertTrue(released.endswith((FOLDER / lines).read_text()), released)

    def test_cpp(self):
        self.check(["c++", "-std=c++17"], "client.cpp", "cpp.expected")

    def test_c(self):
        self.check(["cc", "-std=c99"], "client.c", "c.expected")

    def test_every_symbol_keeps_its_version(self):
        # A binary names the version of each symbol that it was linked against.
        names = self.succeeds("nm", "-D", "--defined-only", "-j", BUILD / "libartesian.so")
        self.assertIn("artesian_prove@@ARTESIAN_1\n", names)
        self.assertEqual({line.split("@@")[-1] for line in names.splitlines()}, {"ARTESIAN_1"})
