"""Random systems of each kind of rewriting, through the server, against a naive rewriter.

After a YES it must find no cycle from small terms. After a NO it must not be able to follow all
reductions of the witness to their end. ARTESIAN_COUNT sets how many there are of each kind.
"""
import json
import os
import random
import re
from collections import Counter

from common import ARTESIAN, Case
from random_systems import (any_term, conditional, equational, innermost, relative, strings,
                            word)
from rewriter import Explorer, instance

COUNT = int(os.environ.get("ARTESIAN_COUNT", 80))
FIRST = int(os.environ.get("ARTESIAN_FIRST", 0))
ORDERS = ["reduction-pair", "path-order", "monotone-reduction-pair", "semantic-labelling"]


def parse(text):
    """The witness, with a constant for each variable."""
    stack = [[]]
    for token in re.findall(r"\w+|[()]", text):
        if token == "(":
            stack.append(list(stack[-1].pop()))
        elif token == ")":
            term = tuple(stack.pop())
            stack[-1].append(term)
        else:
            stack[-1].append((token,))
    return stack[0][0]


def small_terms(system, draw, kind):
    def value():
        return word(draw, 0, 4, ("a",)) if kind is strings else any_term(draw, 2, "")

    def near_a_redex():
        return instance(draw.choice(system.rules).left, {name: value() for name in "xy"})

    return {near_a_redex() for _ in range(25)} | {
        instance(rule.left, {"x": near_a_redex(), "y": value()}) for rule in system.rules}


class KindsRandom(Case):
    def judge(self, kind, others, wanted):
        """Each is asked twice: for a loop, and without loops, so that a wrong YES would show."""
        draws = [random.Random(seed) for seed in range(FIRST, FIRST + COUNT)]
        systems = [kind(draw) for draw in draws]
        requests = [{"input": system.text(), "timeout": 0.1, "proof": True, "without": without,
                     "termination": "plain" if system.is_plain else "operational"}
                    for system, draw in zip(systems, draws)
                    for without in (["decoding", "dependency-pairs", "rule-removal"] + ORDERS,
                                    ["loop", "conditional-loop", "pattern-loop", "regular-language"]
                                    + [name for name in others if draw.random() < 0.5])]
        lines = "".join(json.dumps({"id": i, **r}) + "\n" for i, r in enumerate(requests))
        output = self.succeeds(ARTESIAN, "serve", "--jobs", 1, input=lines)
        answers = sorted(map(json.loads, output.splitlines()), key=lambda answer: answer["id"])
        seen = Counter()
        for i, (system, draw) in enumerate(zip(systems, draws)):
            both = answers[2 * i:2 * i + 2]
            context = f"{FIRST + i}: {requests[2 * i + 1]}"
            self.assertFalse([answer for answer in both if "error" in answer], context)
            verdicts = {answer["verdict"] for answer in both}
            self.assertFalse({"YES", "NO"} <= verdicts, context)
            if "YES" in verdicts:
                found = Explorer(system, 150).explore(small_terms(system, draw, kind))
                self.assertNotEqual(found, "cycle", context)
                seen[f"YES, {found}"] += 1
            elif "NO" in verdicts:
                found = Explorer(system, 150).explore([parse(both[0]["witness"]["term"])])
                self.assertNotEqual(found, "finite", context)
                seen[f"NO, {found}"] += 1
            else:
                seen["MAYBE"] += 1
            seen.update({step["technique"] for answer in both if answer["verdict"] != "MAYBE"
                         for step in answer["proof"]} & set(wanted))
        print(kind.__name__, dict(sorted(seen.items())))
        for outcome in ["YES, finite", "NO, cycle", *wanted]:
            self.assertTrue(seen[outcome], outcome)

    def test_innermost(self):
        self.judge(innermost, ["any-strategy"], ["dependency-pairs", "loop"])

    def test_relative(self):
        self.judge(relative, ["rule-removal", "all-strict", "relative-pairs"],
                   ["relative-pairs", "semantic-labelling", "loop"])

    def test_equational(self):
        self.judge(equational, ["rule-removal", "relative-pairs", "any-map"], ["ac-pairs", "loop"])

    def test_conditional(self):
        self.judge(conditional, [], ["unravelling", "conditional-loop"])

    def test_strings(self):
        self.judge(strings, ["dependency-pairs"] * 3 + ["match-bounds", "weights"],
                   ["match-bounds", "loop"])
