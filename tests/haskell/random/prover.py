"""Asks Artesian about the programs of a module."""
import json
import subprocess
from dataclasses import dataclass, field

from generator import module

# Reading the module through GHC takes time that no subject should pay for.
START_SECONDS = 1
GRACE_SECONDS = 60


@dataclass
class Answer:
    verdict: str
    witness: dict = field(default_factory=dict)
    message: str = ""


class Fault(Exception):
    pass


def prove(artesian, file, names, seconds):
    command = [artesian, file, "--format", "json", "--jobs", "1", "--timeout", str(seconds),
               *(word for name in names for word in ["--start", name])]
    try:
        result = subprocess.run(command, capture_output=True, text=True,
                                timeout=seconds + GRACE_SECONDS)
    except subprocess.TimeoutExpired:
        raise Fault("it ignores its time limit") from None
    output = result.stdout + result.stderr
    if result.returncode != 0 or "has no model" in output or "internal fault" in output.lower():
        raise Fault(f"exit code {result.returncode}: {output}")
    subjects = {each["name"]: each for each in json.loads(result.stdout).get("subjects", [])}
    if not subjects.keys() >= set(names):
        raise Fault(f"a subject is missing: {output}")
    return [Answer(subjects[name]["verdict"], subjects[name].get("witness", {})) for name in names]


def ask(artesian, folder, programs, seconds_each):
    """Gives an answer for each program; a fault is traced to its program by halving."""
    file = folder / "Programs.hs"
    file.write_text(module(programs))
    try:
        return prove(artesian, file, [program.name for program in programs],
                     START_SECONDS + seconds_each * len(programs))
    except Fault as fault:
        error = Answer("ERROR", message=str(fault))
    if len(programs) == 1:
        return [error]
    middle = len(programs) // 2
    answers = [answer for half in (programs[:middle], programs[middle:])
               for answer in ask(artesian, folder, half, seconds_each)]
    if all(answer.verdict != "ERROR" for answer in answers):
        answers[0] = Answer("ERROR", message=f"only with the seeds up to {programs[-1].seed} "
                                             f"in one module: {error.message}")
    return answers
