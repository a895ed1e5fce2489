"""Draws time against work, both on logarithmic scales, in a panel for each program."""

import math

LEFT, TOP, WIDTH, HEIGHT, GAP = 56, 56, 300, 280, 76
COLOURS = {"YAL": "#2a7f62", "CLISP": "#c0562f", "SBCL": "#3b62b0"}
TIMES = (0.1, 0.3, 1, 3, 10, 30, 60)
LEAST_SECONDS, MOST_SECONDS = 0.05, 70
POINTS_A_DECADE = 20

Curves = dict[str, list[float]]


def y_of(seconds: float) -> float:
    span = math.log(MOST_SECONDS / LEAST_SECONDS)
    return TOP + HEIGHT * min(1.0, math.log(MOST_SECONDS / seconds) / span)


def panel(title: str, curves: Curves, left: int) -> list[str]:
    decades = math.log10(max(map(len, curves.values())))

    def x_of(runs: int) -> float:
        return left + WIDTH * math.log10(runs) / decades

    bottom = TOP + HEIGHT
    parts = [f'<text x="{left}" y="{TOP - 8}" font-weight="bold">{title}</text>']
    for seconds in TIMES:
        y = y_of(seconds)
        parts += [
            f'<path d="M{left} {y:.0f}h{WIDTH}" stroke="#ddd"/>',
            f'<text x="{left - 6}" y="{y + 4:.0f}" text-anchor="end">{seconds} s</text>',
        ]
    for runs in (10**power for power in range(int(decades) + 1)):
        parts += [
            f'<path d="M{x_of(runs):.0f} {TOP}V{bottom}" stroke="#ddd"/>',
            f'<text x="{x_of(runs):.0f}" y="{bottom + 16}" text-anchor="middle">{runs:,}</text>',
        ]
    parts.append(
        f'<text x="{left + WIDTH // 2}" y="{bottom + 34}" text-anchor="middle">runs</text>'
    )
    for row, (system, times) in enumerate(curves.items()):
        steps = range(int(POINTS_A_DECADE * math.log10(len(times))) + 1)
        counts = sorted({int(10 ** (step / POINTS_A_DECADE)) for step in steps} | {len(times)})
        points = " ".join(f"{x_of(runs):.1f},{y_of(times[runs - 1]):.1f}" for runs in counts)
        colour = COLOURS[system]
        parts += [
            f'<polyline points="{points}" fill="none" stroke="{colour}" stroke-width="2"/>',
            f'<text x="{left + WIDTH - 50}" y="{bottom - 50 + 18 * row}" fill="{colour}"'
            f' font-weight="bold">{system}</text>',
        ]
    return parts


def draw(panels: dict[str, Curves]) -> str:
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{len(panels) * (WIDTH + GAP)}"'
        f' height="{TOP + HEIGHT + 44}" font-family="sans-serif" font-size="13">',
        '<rect width="100%" height="100%" fill="white"/>',
        '<text x="12" y="22" font-size="15">Time of the whole process (lower is faster)</text>',
    ]
    for column, (title, curves) in enumerate(panels.items()):
        parts += panel(title, curves, LEFT + column * (WIDTH + GAP))
    return "\n".join([*parts, "</svg>", ""])
