"""Small termination questions, as a completion tool would ask them, through `artesian serve`."""
import argparse
import collections
import json
import random
import re
import subprocess
import threading
import time
from pathlib import Path
from typing import IO

from .main import ROOT

# Each question joins one to three of these, under names of its own.
PIECES = [
    (True, "P(0,y)->y P(s(x),y)->s(P(x,y))"),
    (True, "A(0,y)->s(y) A(s(x),0)->A(x,s(0)) A(s(x),s(y))->A(x,A(s(x),y))"),
    (True, "R(nil,y)->y R(c(x,z),y)->R(z,c(x,y))"),
    (True, "F(F(x,y),z)->F(x,F(y,z)) F(e,x)->x"),
    (True, "S(s(x),y)->S(y,x)"),
    (True, "D(s(x),s(y))->s(D(M(x,y),s(y))) M(x,0)->x M(s(x),s(y))->M(x,y)"),
    (True, "L(s(s(x)))->s(L(s(H(x)))) H(0)->0 H(s(s(x)))->s(H(x))"),
    (True, "N(N(x))->x N(and(x,y))->or(N(x),N(y)) N(or(x,y))->and(N(x),N(y))"),
    (True, "G(K(x))->K(G(x)) K(K(x))->x"),
    (False, "C(x,y)->C(y,x)"),
    (False, "T(s(x))->T(W(x)) W(x)->s(x)"),
]


def question(generator: random.Random) -> tuple[str, str]:
    pieces = generator.sample(PIECES, generator.randint(1, 3))
    suffix = generator.randrange(10**6)
    rules = re.sub("[A-Z]", rf"\g<0>{suffix}", " ".join(text for _, text in pieces))
    return f"(VAR x y z) (RULES {rules})", "YES" if all(ends for ends, _ in pieces) else "NO"


def megabytes(process_id: int) -> float:
    status = Path(f"/proc/{process_id}/status").read_text()
    return int(re.findall(r"VmRSS:\s*(\d+)", status)[0]) / 1024


def send(stream: IO[str], **request: object) -> None:
    print(json.dumps(request), file=stream, flush=True)


def main() -> int:
    parser = argparse.ArgumentParser(prog="benchmarks/serve", description=__doc__)
    parser.add_argument("--count", type=int, default=10000)
    parser.add_argument("--program", default=str(ROOT / "build/artesian"))
    arguments = parser.parse_args()
    generator = random.Random(1)
    questions = [question(generator) for _ in range(arguments.count)]
    tally: collections.Counter[str] = collections.Counter()
    with subprocess.Popen([arguments.program, "serve"], stdin=subprocess.PIPE,
                          stdout=subprocess.PIPE, text=True) as server:
        requests, answers = server.stdin, server.stdout
        assert requests and answers

        def ask_all(stream: IO[str]) -> None:
            for number, (text, _) in enumerate(questions):
                send(stream, id=number, input=text, timeout=5)

        start = time.perf_counter()
        threading.Thread(target=ask_all, args=[requests]).start()
        for count in range(1, len(questions) + 1):
            answer = json.loads(answers.readline())
            expected = questions[answer["id"]][1]
            tally[expected if answer.get("verdict") == expected else "wrong"] += 1
            if count % 1000 == 0:
                print(f"{count:6} answers: {megabytes(server.pid):.0f} MB")
        print(f"{len(questions) / (time.perf_counter() - start):.0f} a second; {dict(tally)}")

        delays = []
        hard = (ROOT / "tests/data/corpus/sieve_primes.spec").read_text()
        for text, expected in questions[:20]:
            send(requests, id="hard", input=hard, timeout=600)
            time.sleep(generator.uniform(0.05, 0.6))
            start = time.perf_counter()
            send(requests, cancel="hard")
            tally["wrong"] += json.loads(answers.readline())["verdict"] != "MAYBE"
            delays.append(time.perf_counter() - start)
            send(requests, id="next", input=text)
            tally["wrong"] += json.loads(answers.readline())["verdict"] != expected
        print(f"{len(delays)} cancellations: at most {1000 * max(delays):.0f} ms; "
              f"{tally['wrong']} wrong answers in all")
    return 1 if tally["wrong"] else 0
