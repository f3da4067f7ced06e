"""Compiles programs with GHC and runs them within limits."""
import signal
import subprocess
from dataclasses import dataclass

from generator import module

# Without -fpedantic-bottoms GHC may turn an undefined function into a defined one.
GHC = ["ghc", "-v0", "-w", "-O0", "-dynamic", "-fno-omit-yields", "-fpedantic-bottoms",
       # While it has a signal handler, the runtime waits instead of reporting <<loop>>.
       "-with-rtsopts=--install-signal-handlers=no"]
VIEWS = {"[]": "list", "Stream": "stream"}


@dataclass
class Limits:
    parts: int
    megabytes: int
    seconds: float


@dataclass
class Run:
    produced: int
    ending: str


class Machine:
    def __init__(self, folder, programs, values):
        """The values are pairs of a program and an expression of its result type."""
        self.file = folder / "main"
        self.expressions = [expression for _, expression in values]
        entries = ",\n  ".join(f"{VIEWS.get(program.result[0], 'whole')} ({expression})"
                               for program, expression in values)
        (folder / "Programs.hs").write_text(module(programs))
        (folder / "Main.hs").write_text("import Driver\nimport Kit\nimport Programs\n"
                                        f"main = drive [\n  {entries}]\n")
        subprocess.run([*GHC, "Main.hs", "-o", self.file], cwd=folder, check=True)

    def run(self, expression, elements, limits):
        """A process for each value keeps one's half-done thunks from another."""
        numbers = [self.expressions.index(expression), elements, limits.parts,
                   limits.megabytes << 20]
        # Loops inside base may never allocate. Processor time does not depend on the load.
        result = subprocess.run(
            [self.file, *map(str, numbers)], capture_output=True, text=True,
            preexec_fn=lambda: signal.setitimer(signal.ITIMER_PROF, limits.seconds))
        if result.returncode == -signal.SIGPROF:
            return Run(result.stdout.count("."), "limit")
        result.check_returncode()
        return Run(result.stdout.count("."), result.stdout.lstrip("."))
