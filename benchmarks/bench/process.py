"""Runs one process and measures it."""
import os
import signal
import subprocess
import tempfile
import threading
import time
from dataclasses import dataclass


@dataclass(frozen=True)
class Outcome:
    verdict: str
    seconds: float
    megabytes: float


def measure(command: list[str], limit: float) -> Outcome:
    """The whole process, start-up included. It is killed a little after the limit."""
    with tempfile.TemporaryFile() as output:
        start = time.perf_counter()
        process = subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=output,
                                   stderr=subprocess.DEVNULL, start_new_session=True)
        timer = threading.Timer(1.1 * limit + 2, os.killpg, [process.pid, signal.SIGKILL])
        timer.start()
        try:
            _, status, usage = os.wait4(process.pid, 0)
        except KeyboardInterrupt:
            os.killpg(process.pid, signal.SIGKILL)
            raise
        finally:
            timer.cancel()
        seconds = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        output.seek(0)
        first = output.readline().decode(errors="replace").strip()
    if process.returncode == 0 and first in ("YES", "NO", "MAYBE"):
        verdict = first
    elif process.returncode == -signal.SIGKILL and seconds > limit:
        verdict = "TIMEOUT"
    else:
        verdict = "ERROR" if process.returncode in (0, 2) else "CRASH"
    return Outcome(verdict, seconds, usage.ru_maxrss / 1024)
