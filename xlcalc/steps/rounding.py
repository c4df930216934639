"""Numbers as the note prints them."""

from decimal import ROUND_HALF_UP, Context, Decimal

from xlcalc.core.words import Language
from xlcalc.steps.tree import MINUS, TIMES, Digits, Node, Power, Sign, row

LEAST_DIGITS = 4
MOST_DIGITS = 17

_TYPED_DIGITS = 6  # a number this short was typed or is exact, so it is never rounded
_CLEAN_DIGITS = 13  # beyond these, floating point adds only noise
_NOISE = 1e-12
_PLAIN_POWERS = range(-4, 7)


def rounded(value: float, digits: int = LEAST_DIGITS) -> Decimal:
    """To `digits` significant digits, a half going up, as it does by hand."""
    if digits > _CLEAN_DIGITS:
        return Decimal(f"{value:.{digits}g}").normalize()
    if abs(value) < _NOISE:
        return Decimal(0)
    clean = Decimal(f"{value:.{_CLEAN_DIGITS}g}").normalize()
    if len(clean.as_tuple().digits) <= _TYPED_DIGITS:
        return clean
    return clean.normalize(Context(digits, ROUND_HALF_UP))


def rounded_in_table(value: float, digits: int = LEAST_DIGITS) -> Decimal:
    """As `rounded`, but a column keeps to one length even where a longer number is exact."""
    return rounded(value, digits).normalize(Context(digits, ROUND_HALF_UP))


def in_full(value: float) -> Decimal:
    return rounded(value, _CLEAN_DIGITS)


def last_place(number: Decimal, digits: int = LEAST_DIGITS) -> float:
    """One unit of the last significant digit, counting the zeros that are not printed."""
    return 10.0 ** (number.adjusted() + 1 - max(digits, len(number.as_tuple().digits)))


def digits_beside(value: float, limit: float) -> int:
    """Enough digits that a value above the limit does not read as equal to it."""
    enough = (n for n in range(LEAST_DIGITS, MOST_DIGITS) if value <= limit or rounded(value, n) > limit)
    return next(enough, MOST_DIGITS)


def number_node(number: Decimal, language: Language) -> Node:
    sign: tuple[Node, ...] = (Sign(MINUS),) if number < 0 else ()
    size, power = abs(number), number.adjusted()
    if not size or power in _PLAIN_POWERS:
        return row(*sign, _digits(size, language))
    scale = Power(Digits("10"), number_node(Decimal(power), language))
    mantissa = size.scaleb(-power)
    return row(*sign, scale) if mantissa == 1 else row(*sign, _digits(mantissa, language), Sign(TIMES), scale)


def _digits(size: Decimal, language: Language) -> Digits:
    return Digits(f"{size:f}" if language == "en" else f"{size:f}".replace(".", ","))
