"""Draws the ratios to SBCL as bars."""

import statistics

LEFT, WIDTH, TOP, ROW = 130, 460, 56, 24
FASTER, SLOWER = "#2a7f62", "#c0562f"


def draw(ratios: dict[str, float]) -> str:
    bars = {**ratios, "geometric mean": statistics.geometric_mean(ratios.values())}
    scale = WIDTH / max(2.0, *bars.values())
    bottom = TOP + ROW * len(bars)
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{LEFT + WIDTH + 50}"'
        f' height="{bottom + 12}" font-family="sans-serif" font-size="13">',
        '<rect width="100%" height="100%" fill="white"/>',
        '<text x="12" y="22" font-size="15">Warm time of YAL ÷ SBCL (shorter is faster)</text>',
        f'<path d="M{LEFT + scale:.0f} {TOP - 6}V{bottom}" stroke="#999"/>',
        f'<text x="{LEFT + scale:.0f}" y="{TOP - 10}" text-anchor="middle">SBCL</text>',
    ]
    for row, (name, ratio) in enumerate(bars.items()):
        y = TOP + ROW * row
        weight = "normal" if name in ratios else "bold"
        parts += [
            f'<text x="{LEFT - 8}" y="{y + 14}" text-anchor="end" font-weight="{weight}">'
            f"{name}</text>",
            f'<rect x="{LEFT}" y="{y}" width="{ratio * scale:.0f}" height="{ROW - 6}"'
            f' fill="{FASTER if ratio <= 1 else SLOWER}"/>',
            f'<text x="{LEFT + ratio * scale - 4:.0f}" y="{y + 14}" text-anchor="end"'
            f' fill="white">{ratio:.2f}</text>',
        ]
    return "\n".join([*parts, "</svg>", ""])
