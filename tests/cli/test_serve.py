import json
import subprocess
from pathlib import Path

import jsonschema

from common import ARTESIAN, EXAMPLES, FLIP_FLOP, HARD, PILE_UP, ROOT, Case

ANSWER = json.loads((ROOT / "docs/schema/answer.json").read_text())
REQUEST = json.loads((ROOT / "docs/schema/request.json").read_text())


class Serve(Case):
    def setUp(self):
        super().setUp()
        self.server = self.enterContext(subprocess.Popen(
            [ARTESIAN, "serve"], stdin=subprocess.PIPE, stdout=subprocess.PIPE))
        self.addCleanup(self.server.kill)

    def send(self, request):
        if not isinstance(request, bytes):
            jsonschema.validate(request, REQUEST)
            request = json.dumps(request).encode()
        self.server.stdin.write(request + b"\n")
        self.server.stdin.flush()

    def receive(self):
        answer = json.loads(self.server.stdout.readline())
        jsonschema.validate(answer, ANSWER)
        return answer

    def test_answers(self):
        self.send({"id": 7, "input": Path(FLIP_FLOP).read_text(), "certificate": True})
        answer = self.receive()
        self.assertEqual((answer["id"], answer["verdict"]), (7, "YES"))
        self.succeeds(ARTESIAN, "check", FLIP_FLOP, self.write("c", answer["certificate"]))
        self.send({"id": "\"two\"", "input": Path(PILE_UP).read_text(), "proof": True})
        answer = self.receive()
        self.assertEqual((answer["id"], answer["witness"]["element"]), ("\"two\"", 1))
        self.assertEqual(answer["proof"][0]["technique"], "stall")

    def test_a_bad_request_gets_an_error_and_the_server_goes_on(self):
        for line in (b"nonsense", b"[" * 100000, b"\xff\xfe", b'{"id": 1}', b'{"input": 3}',
                     b'{"input": "a", "timeout": -1}', b'{"input": "a", "tiemout": 1}',
                     b'{"id": [], "input": "a"}', b'{"cancel": 1, "input": "a"}'):
            self.send(line)
            self.assertEqual(self.receive()["error"]["kind"], "request", line[:40])
        self.send({"id": 2, "input": "a -> 0 : a\nb -> 0 : 1"})
        error = self.receive()["error"]
        self.assertEqual((error["kind"], error["line"], error["column"]), ("input", 2, 10))
        self.send({"cancel": "unknown"})
        self.send({"id": 3, "input": "(RULES a -> b)"})
        self.assertEqual(self.receive()["verdict"], "YES")

    def test_slow_requests_hold_up_no_other_and_can_be_cancelled(self):
        for number in range(5):
            self.send({"id": number, "input": Path(HARD).read_text(), "timeout": 9999})
        self.send({"id": "quick", "input": "(RULES a -> a)"})
        self.assertEqual(self.receive()["id"], "quick")
        for number in range(5):
            self.send({"cancel": number})
            answer = self.receive()
            self.assertEqual((answer["id"], answer["verdict"]), (number, "MAYBE"))

    def test_it_answers_everything_before_it_ends(self):
        lines = [json.dumps({"id": n, "input": f"(RULES a -> {'ab'[n % 2]})"}) for n in range(300)]
        output = self.server.communicate("\r\n".join(lines).encode())[0]
        verdicts = {a["id"]: a["verdict"] for a in map(json.loads, output.splitlines())}
        self.assertEqual(verdicts, {n: ["NO", "YES"][n % 2] for n in range(300)})
        self.assertEqual(self.server.returncode, 0)

    def test_the_command_line_follows_the_same_schema(self):
        lines = self.succeeds(ARTESIAN, "--format", "json", "--timeout", "1", HARD, FLIP_FLOP,
                              EXAMPLES / "systems", EXAMPLES / "circuits").splitlines()
        self.assertGreater(len(lines), 10)
        for line in lines:
            jsonschema.validate(json.loads(line), ANSWER)
