"""Apply the color modifiers of Tokens Studio: lighten, darken, mix and alpha."""

from semcolor_app.color.notation import ParsedColor, read_color

_SPACES = {"srgb": "srgb", "p3": "display-p3", "hsl": "hsl", "lch": "lch"}


def modified(
    color: ParsedColor, kind: str, amount: float, space: str, other: ParsedColor | None
) -> ParsedColor | None:
    """Return the changed color, or None for an unknown modifier. `other` is the color to mix in."""
    from coloraide import Color  # Slow to import, and few files have modifiers.

    if kind == "alpha":
        return color._replace(had_alpha=amount < 1)
    if space not in _SPACES or not 0 <= amount <= 1:
        return None
    changed = Color(color.hex).convert(_SPACES[space])
    if kind == "mix" and other:
        changed = changed.mix(other.hex, amount, space=_SPACES[space])
    elif kind in ("lighten", "darken"):
        # Each channel moves by that share of its way to white or to black.
        white = {"hsl": {"lightness": 1}, "lch": {"lightness": 100, "chroma": 0}}
        for channel, end in white.get(space, {"red": 1, "green": 1, "blue": 1}).items():
            goal = end if kind == "lighten" else 0
            changed[channel] += amount * (goal - changed[channel])
    else:
        return None
    found = read_color(changed.to_string(color=True, fit=False))
    return found and found._replace(had_alpha=color.had_alpha)
