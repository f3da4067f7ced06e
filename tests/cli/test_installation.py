import os
import re
import shutil
import unittest

from common import BUILD, EXAMPLES, FLIP_FLOP, ROOT, Case


class Installation(Case):
    def build_clients(self, *definitions):
        shutil.copytree(EXAMPLES / "clients", self.folder / "clients")
        self.succeeds("cmake", "-S", "clients", "-B", "out", "-G", "Ninja", *definitions,
                      cwd=self.folder)
        self.succeeds("ninja", "-C", self.folder / "out", "-j", os.cpu_count(), "prove_cpp")
        self.assertRegex(self.succeeds(self.folder / "out/prove_cpp", FLIP_FLOP), "^YES")

    def test_cmake_package_and_pkg_config(self):
        prefix = self.folder / "prefix"
        self.succeeds("cmake", "--install", BUILD, "--prefix", prefix)
        self.build_clients(f"-DCMAKE_PREFIX_PATH={prefix}")
        folder = next(prefix.rglob("artesian.pc")).parent
        flags = self.succeeds("pkg-config", "--cflags", "--libs", "artesian",
                              env={**os.environ, "PKG_CONFIG_PATH": str(folder)}).split()
        program = self.folder / "prove_c"
        self.succeeds("cc", "-std=c99", "-Wall", "-Wpedantic", "-Werror", "-o", program,
                      EXAMPLES / "clients/prove.c", *flags, f"-Wl,-rpath,{folder.parent}")
        self.assertRegex(self.succeeds(program, FLIP_FLOP), "^YES")
        self.assertRegex(self.succeeds(program, EXAMPLES / "Fibs.hs"), "^NO")

    def test_the_debian_package_runs_unprivileged_from_a_read_only_folder(self):
        self.succeeds("cpack", "--config", BUILD / "CPackConfig.cmake", "-B", self.folder)
        package, tree = next(self.folder.glob("*.deb")), self.folder / "tree"
        self.assertIn("libz3-4", self.succeeds("dpkg-deb", "--field", package, "Depends"))
        self.succeeds("dpkg-deb", "--extract", package, tree)
        self.folder.chmod(0o755)
        self.succeeds("chmod", "-R", "a+rX,a-w", tree)
        self.addCleanup(self.succeeds, "chmod", "-R", "u+w", tree)
        limited = {"cwd": tree / "usr/share/doc/artesian/examples", "env": {}}
        if os.geteuid() == 0:
            limited.update(user=65534, group=65534, extra_groups=[])
        self.assertEqual(self.succeeds(tree / "usr/bin/artesian", "-q", "scan_flip_flop.spec",
                                       **limited), "YES\n")
        self.assertEqual(self.succeeds(tree / "usr/bin/artesian", "-q", "Fibs.hs", **limited),
                         "NO\n")
        self.assertRegex(self.succeeds(tree / "usr/libexec/artesian/solver", "--timeout=60",
                                       "--category=TRS_Standard", "systems/division.trs",
                                       **limited), "^YES")

    def test_only_public_symbols_are_exported(self):
        names = self.succeeds("nm", "-DC", "--defined-only", "-j", BUILD / "libartesian.so")
        header = (ROOT / "api/include/artesian/artesian.hpp").read_text()
        public = "|".join(re.findall(r"(?:class|struct) ARTESIAN_API (\w+)", header)
                          + re.findall(r"^ARTESIAN_API .*?(\w+)\(", header, re.M))
        for name in names.splitlines():
            self.assertRegex(name, rf"^(ARTESIAN_1|artesian_|([a-z ]+ for )?artesian::({public}))")
            self.assertNotIn("::State::", name)

    @unittest.skipUnless(os.environ.get("ARTESIAN_SLOW_TESTS"), "builds the library once more")
    def test_fetching_from_git(self):
        self.build_clients(f"-DARTESIAN_GIT={ROOT.as_uri()}")
