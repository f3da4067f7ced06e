"""A cactus plot: how many problems each prover decides within a given time each."""
import argparse
import math
from html import escape
from pathlib import Path

from .known import BASELINES, look_up, read_table
from .table import DECIDED, read_rows

WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM = 760, 380, 56, 250, 16, 46
COLOURS = ["#1565c0", "#c62828", "#8d6e00", "#2e7d32", "#6a1b9a"]


def series_of(table: Path, peer_name: str) -> tuple[dict[str, list[float]], int]:
    rows = read_rows(table)
    series = {"Artesian": [row.seconds for row in rows if row.verdict in DECIDED],
              peer_name: [row.peer_seconds for row in rows if row.peer in DECIDED]}
    known = {row["problem"]: row for row in read_table(BASELINES / "known.tsv")}
    results = [found for row in rows if (found := look_up(known, Path(row.problem)))]
    for name, key in (("AProVE", "aprove"), ("MU-TERM", "muterm"), ("NaTT", "natt")):
        series[f"{name}, competition 2025"] = [int(result[f"{key}_2025_ms"]) / 1000
                                               for result in results
                                               if result[f"{key}_2025"] in DECIDED]
    return {name: sorted(times) for name, times in series.items() if times}, len(rows)


def draw(series: dict[str, list[float]], total: int) -> str:
    def x(seconds: float) -> float:
        return LEFT + (WIDTH - LEFT - RIGHT) * (math.log10(max(seconds, 0.001)) + 3) / 5

    def y(count: int) -> float:
        return HEIGHT - BOTTOM - (HEIGHT - TOP - BOTTOM) * count / total

    def text(left: float, top: float, words: str, more: str) -> str:
        return f'<text x="{left:.0f}" y="{top:.0f}" {more}>{escape(words)}</text>'

    parts = [f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {HEIGHT}" '
             f'width="{WIDTH}" font-family="sans-serif" font-size="13">',
             '<rect width="100%" height="100%" fill="white"/>']
    middle = 'text-anchor="middle"'
    for seconds in (0.001, 0.01, 0.1, 1, 10, 100):
        parts += [f'<path d="M{x(seconds):.0f} {TOP}V{y(0):.0f}" stroke="#ddd"/>',
                  text(x(seconds), y(0) + 17, f"{seconds:g}", middle)]
    for count in (total * quarter // 4 for quarter in range(5)):
        parts += [f'<path d="M{LEFT} {y(count):.0f}H{x(100):.0f}" stroke="#ddd"/>',
                  text(LEFT - 6, y(count) + 4, str(count), 'text-anchor="end"')]
    parts += [text(x(0.3), HEIGHT - 8, "seconds for each problem", middle),
              text(-y(total // 2), 16, "problems decided", middle + ' transform="rotate(-90)"')]
    for place, (name, times) in enumerate(series.items()):
        path = "".join(f"H{x(t):.1f}V{y(count):.1f}" for count, t in enumerate(times, 1))
        parts += [f'<path d="M{x(times[0]):.1f} {y(0):.1f}{path}H{x(max(60, times[-1])):.1f}" '
                  f'fill="none" stroke="{COLOURS[place]}" stroke-width="2"/>',
                  text(x(100) + 12, TOP + 10 + 22 * place, f"{name}: {len(times)}",
                       f'fill="{COLOURS[place]}"')]
    return "\n".join(parts + ["</svg>"])


def main() -> int:
    parser = argparse.ArgumentParser(prog="benchmarks/cactus", description=__doc__)
    parser.add_argument("table", type=Path, help="what benchmarks/run --output wrote")
    parser.add_argument("--peer-name", default="AProVE, two cores")
    arguments = parser.parse_args()
    try:
        series, total = series_of(arguments.table, arguments.peer_name)
    except (OSError, ValueError) as error:
        parser.error(f"{arguments.table}: {error}")
    if total == 0:
        parser.error(f"{arguments.table}: the table has no rows")
    print(draw(series, total))
    return 0
