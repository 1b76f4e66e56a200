"""A pattern of the peak perceptron, drawn in characters so that the teacher sees just what the network will."""

from expertir.reports.text.lines import Line
from expertir.spectra.grid import STEP_CM
from expertir.spectra.perceptron.patterns import NOISE_FACTOR, POINTS, Pattern

_ROWS = 8
_EIGHTHS = " ▁▂▃▄▅▆▇█"
_NOISE_SPAN = 4  # standard deviations, which hold 95% of pure noise


def pattern_lines(pattern: Pattern) -> list[Line]:
    """Wavenumber falls to the right, as in a spectrum. Past the line stands the height of the noise."""
    heights = [*pattern.inputs[POINTS - 1 :: -1], pattern.inputs[POINTS] * _NOISE_SPAN / NOISE_FACTOR]
    tallest = max(heights) or 1.0
    lines = []
    for row in reversed(range(_ROWS)):
        *points, noise = (_EIGHTHS[min(max(round(8 * (_ROWS * h / tallest - row)), 0), 8)] * 3 for h in heights)
        lines.append(Line(f"  {''.join(points)} | {noise}".rstrip()))
    middle = f"^ {pattern.position:.0f}, ±{pattern.stride * STEP_CM * (POINTS // 2):g} cm⁻¹"
    return [*lines, Line(f"  {' ' * (3 * (POINTS // 2) + 1)}{middle:<{3 * (POINTS // 2) + 5}}noise")]
