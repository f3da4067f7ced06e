"""Times inputs of one size and of ten times that size; the best of three runs each."""
import argparse
import re
import subprocess
import tempfile
from pathlib import Path

from .main import ROOT
from .process import measure

PROGRAM = str(ROOT / "build/artesian")


def generated(language: str, megabytes: float) -> str:
    """Rules of about 1 kB, nested 135 deep like the deepest of the TPDB."""
    names = ["f", "g", "h"] * 45
    term = "".join(f"{name}(" for name in names) + "x" + ")" * len(names)
    head, rule, tail = {
        "ari": ("(format TRS) (fun f 1) (fun g 1) (fun h 1)\n",
                "(fun r@ 1) (rule (r@ x) " + "".join(f"({name} " for name in names) + "x"
                + ")" * (len(names) + 1), ""),
        "wst": ("(VAR x) (RULES\n", f"r@(x) -> {term}", ")"),
        "spec": ("f(x) -> 0 : g(h(x))\ng(x) -> f(x)\nh(x) -> f(x)\n", f"r@(x) -> {term}", ""),
        "xtc": ("<problem><trs><signature>" + "".join(
            f"<funcsym><name>{name}</name><arity>1</arity></funcsym>" for name in "fgh")
            + "</signature><rules>", "<rule><lhs><var>x@</var></lhs><rhs>" + "".join(
            f"<funapp><name>{name}</name><arg>" for name in names) + "<var>x@</var>"
            + "</arg></funapp>" * len(names) + "</rhs></rule>", "</rules></trs></problem>"),
    }[language]
    count = int(megabytes * 1e6 / len(rule))
    return head + "\n".join(rule.replace("@", str(n)) for n in range(count)) + tail


def report(label: str, command: list[str]) -> float:
    best = min((measure(command, 600) for _ in range(3)), key=lambda outcome: outcome.seconds)
    verdict = best.verdict if "translate" not in command else ""
    print(f"{label:28} {best.seconds:7.3f} s {best.megabytes:6.0f} MB {verdict}", flush=True)
    return best.seconds


def time_reading(folder: Path) -> None:
    for language in ("ari", "wst", "xtc", "spec"):
        times = []
        for size in (4, 40):
            path = folder / "problem"
            path.write_text(generated(language, size))
            command = [PROGRAM, "translate", str(path), "--to", language]
            subprocess.run(command, check=True, stdout=subprocess.DEVNULL,
                           stderr=subprocess.DEVNULL)
            times.append(report(f"{language}, {size} MB, read and write", command))
        print(f"ratio {times[1] / times[0]:.1f}")


def time_circuits(folder: Path) -> None:
    chain = (ROOT / "examples/circuits/scan_chain.v").read_text()
    times = []
    for length in (100, 1000):
        (folder / "chain.v").write_text(re.sub(r"N = \d+", f"N = {length}", chain))
        script = "hierarchy -top scan_chain; proc -noopt; techmap; write_json chain.json"
        subprocess.run(["yosys", "-qq", "-p", script, "chain.v"], cwd=folder, check=True)
        report(f"N = {length}, with Yosys", [PROGRAM, str(folder / "chain.v")])
        times.append(report(f"N = {length}, from JSON", [PROGRAM, str(folder / "chain.json")]))
    print(f"ratio {times[1] / times[0]:.1f}")


def main() -> int:
    parser = argparse.ArgumentParser(prog="benchmarks/scaling", description=__doc__)
    parser.add_argument("what", choices=["reading", "circuits"])
    with tempfile.TemporaryDirectory() as folder:
        (time_reading if parser.parse_args().what == "reading" else time_circuits)(Path(folder))
    return 0
