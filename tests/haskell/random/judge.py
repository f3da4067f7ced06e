"""Compares an answer with what the compiled program does."""
import re
from dataclasses import dataclass

from machine import Limits

ELEMENTS = 30
FIRST = Limits(parts=60, megabytes=50, seconds=0.15)
LONGER = Limits(parts=60, megabytes=2000, seconds=5)
DEEPER = Limits(parts=20_000, megabytes=2000, seconds=5)
REPEATED = re.compile(r"\((-?\d+|\(-\d+\)) (:>?) (?:\1 \2 ){2,}\.\.\.\)")


@dataclass
class Ruling:
    outcome: str
    reason: str = ""


def counterexample(program, answer):
    """The expression that a NO is about, or None if the witness shows too little of it."""
    if not program.parameters:
        return program.name
    term = REPEATED.sub(lambda found: f"(let xs = {found[1]} {found[2]} xs in xs)",
                        answer.witness.get("term", ""))
    return term if term and not re.search(r"\.\.\.|\b_\b|\?", term) else None


def expressions(program, answer):
    if answer.verdict == "YES":
        return program.samples()
    term = counterexample(program, answer) if answer.verdict == "NO" else None
    return [term] if term else []


def must_produce(machine, expression, elements):
    run = machine.run(expression, elements, FIRST)
    if run.ending == "limit":
        run = machine.run(expression, elements, LONGER)
    if run.ending == "done":
        return None
    reason = f"{expression} should give {elements} elements, but after {run.produced} "
    if run.ending == "limit":
        return Ruling("slow", reason + "it exceeds the larger limit")
    return Ruling("failed", reason + "it raises an error or waits for itself")


def must_stop(machine, expression, elements):
    if machine.run(expression, elements, FIRST).ending != "done":
        return None
    # The gap may lie deep inside an element. At that depth, honest work too may reach the limit.
    ending = machine.run(expression, elements, DEEPER).ending
    if ending == "done":
        return Ruling("failed", f"{expression} should stop within {elements} elements, "
                                "but GHC finds no gap")
    return Ruling("unchecked") if ending == "limit" else None


def objection(machine, answer, expression):
    if answer.verdict == "YES":
        return must_produce(machine, expression, ELEMENTS)
    produced = answer.witness.get("produced")
    if produced is None:
        return must_stop(machine, expression, ELEMENTS)
    return (must_produce(machine, expression, produced)
            or must_stop(machine, expression, produced + 1))


def judge(machine, program, answer):
    if answer.verdict not in ("YES", "NO", "MAYBE"):
        return Ruling("failed", answer.message)
    values = expressions(program, answer)
    for expression in values:
        if ruling := objection(machine, answer, expression):
            return ruling
    return Ruling("agreed" if values else "unchecked")
