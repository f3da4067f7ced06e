#!/usr/bin/env python3
"""Asks `artesian serve` about several files at once: serve_client.py PROGRAM FILE..."""
import itertools
import json
import subprocess
import sys
import threading
from concurrent.futures import Future
from pathlib import Path
from typing import Any

Answer = dict[str, Any]


class Artesian:
    """Answers come in any order, so a thread hands each to the future that waits for it."""

    def __init__(self, program: str = "artesian") -> None:
        self.process = subprocess.Popen([program, "serve"], stdin=subprocess.PIPE,
                                        stdout=subprocess.PIPE, text=True, encoding="utf-8")
        self.ids = itertools.count()
        self.waiting: dict[int, Future[Answer]] = {}
        self.reader = threading.Thread(target=self.read_answers)
        self.reader.start()

    def read_answers(self) -> None:
        for line in self.process.stdout or []:
            answer = json.loads(line)
            self.waiting.pop(answer["id"]).set_result(answer)
        for future in self.waiting.values():
            future.set_exception(RuntimeError("the server has ended"))

    def send(self, request: Answer) -> None:
        print(json.dumps(request), file=self.process.stdin, flush=True)

    def ask(self, text: str, timeout: float = 60) -> tuple[int, "Future[Answer]"]:
        number = next(self.ids)
        future = self.waiting[number] = Future()
        self.send({"id": number, "input": text, "timeout": timeout})
        return number, future

    def cancel(self, number: int) -> None:
        self.send({"cancel": number})

    def close(self) -> None:
        assert self.process.stdin
        self.process.stdin.close()
        self.reader.join()
        self.process.wait()


def main() -> None:
    texts = {name: Path(name).read_text(encoding="utf-8") for name in sys.argv[2:]}
    artesian = Artesian(sys.argv[1])
    futures = {name: artesian.ask(text)[1] for name, text in texts.items()}
    for name, future in futures.items():
        answer = future.result()
        print(answer.get("verdict") or "error: " + answer["error"]["message"], name)
    artesian.close()


if __name__ == "__main__":
    main()
