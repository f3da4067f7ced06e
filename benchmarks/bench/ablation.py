"""Proves each problem again without each technique that made a step in its search.

A technique that made no step cannot be missed, since with one thread the search is repeatable.
"""
import argparse
import collections
import re
import subprocess
from pathlib import Path

from .main import ROOT, find_problems, options_for
from .table import DECIDED

PROGRAM = str(ROOT / "build/artesian")


def search(problem: Path, timeout: float, *options: str) -> tuple[bool, set[str]]:
    """Whether it is decided, and the techniques, or their variants, that made a step."""
    result = subprocess.run([PROGRAM, "-qv", "--jobs", "1", "--timeout", str(timeout), *options,
                             *options_for(problem, ""), str(problem)],
                            capture_output=True, text=True)
    steps = re.findall(r"^\S+ (\S+) \((?:(\S+), )?.*: applies", result.stderr, re.MULTILINE)
    return result.stdout.strip() in DECIDED, {variant or name for name, variant in steps}


def main() -> int:
    parser = argparse.ArgumentParser(prog="benchmarks/ablation", description=__doc__)
    parser.add_argument("paths", nargs="+", type=Path, metavar="FOLDER")
    parser.add_argument("--timeout", type=float, default=2)
    parser.add_argument("--every", type=int, default=1, help="take every N-th problem only")
    parser.add_argument("--skip", default="no-rules,dependency-pairs,dependency-graph,loop,stall",
                        help="techniques that nothing could replace (default: %(default)s)")
    arguments = parser.parse_args()
    used: collections.Counter[str] = collections.Counter()
    lost = collections.defaultdict(list)
    for problem in find_problems(arguments):
        decided, techniques = search(problem, arguments.timeout)
        for technique in techniques if decided else []:
            used[technique] += 1
            if (technique not in arguments.skip.split(",")
                    and not search(problem, arguments.timeout, "--without", technique)[0]):
                lost[technique].append(problem.stem)
    print("technique\tused\tlost\texamples")
    for technique in sorted(used):
        count = "-" if technique in arguments.skip.split(",") else len(lost[technique])
        print(technique, used[technique], count, " ".join(lost[technique][:3]), sep="\t")
    return 0
