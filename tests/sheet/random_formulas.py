"""Seeded random formulas over a small block of cells."""

ROWS = 6
NUMBERS = [f"{column}{row}" for column in "AB" for row in range(1, ROWS + 1)]


def block(draw):
    """A: numbers in rising order; B: numbers and blanks; C: words."""
    rising = sorted(draw.sample(range(-20, 60), ROWS))
    cells = {f"A{row}": number / 4 for row, number in enumerate(rising, 1)}
    cells |= {f"B{row}": round(draw.uniform(-9, 9), 2) for row in range(1, ROWS + 1) if row % 3}
    return cells | {f"C{row}": draw.choice(["sand", "clay", "loam", "peat"]) for row in range(1, ROWS + 1)}


# n is a number, b a condition, t text, r a range, c a cell, k a small whole number.
SHAPES = {
    "n": [
        *(
            "<n>+<n>",
            "<n>-<n>",
            "<n>*<n>",
            "<n>/<n>",
            "(<n>)",
            "-<c>^2",
            "ABS(<n>)^0.5",
            "<c>%",
            "<n>+<n>*<n>-<n>",
        ),
        *("SQRT(<n>)", "LN(<n>)", "SIN(<n>)", "COS(RADIANS(<n>))", "ATAN(<n>)", "EXP(<c>)", "SIGN(<c>)"),
        *("ROUND(<n>,<k>)", "ROUNDUP(<c>,1)", "ROUNDDOWN(<n>,<k>)", "INT(<n>)", "TRUNC(<n>)", "MOD(<c>,<k>)"),
        *("CEILING(ABS(<n>),0.25)", "FLOOR(ABS(<n>),0.5)", "EVEN(<c>)", "ODD(<c>)"),
        *(
            "SUM(<r>,<n>)",
            "MAX(<n>,<n>)",
            "MIN(<c>,<n>)",
            "MIN(<r>)",
            "AVERAGE(<r>)",
            "MEDIAN(<r>)",
            "COUNT(<r>)",
        ),
        *(
            "STDEV(<r>)",
            "SUMSQ(<r>)",
            "PRODUCT(<r>)",
            "LARGE(<r>,<k>)",
            "PERCENTILE(<r>,0.3)",
            "SUM(<n>,<c>)",
        ),
        *("IF(<b>,<n>,<n>)", "IFERROR(<n>,<k>)", "CHOOSE(<k>,<n>,<n>,<n>)", "LEN(<t>)", 'FIND("a",<t>)'),
        *('COUNTIF(<r>,">"&<k>)', "SUMIF(C1:C6,<t>,A1:A6)", 'SUMIFS(A1:A6,B1:B6,"<0",C1:C6,"<>clay")'),
        *(
            "SUMPRODUCT((A1:A6><c>)*B1:B6)",
            "INDEX(A1:B6,<k>,2)",
            "MATCH(<c>+0,A1:A6)",
            "VLOOKUP(<c>+0,A1:B6,2)",
        ),
        *("SUM(OFFSET(A1,<k>,0,<k>,2))", "FORECAST(<n>,B1:B6,A1:A6)", "LOOKUP(<c>+0,A1:A6)"),
    ],
    "b": [
        "<n>><n>",
        "<c><=<c>",
        "<c>=<c>",
        "<t>=<t>",
        "AND(<b>,<b>)",
        "OR(<b>,<b>)",
        "NOT(<b>)",
        "ISERROR(<n>)",
    ],
    "t": [
        *(
            "C<k>&C<k>",
            "LEFT(<t>,<k>)",
            "MID(<t>,<k>,<k>)",
            "UPPER(<t>)",
            'SUBSTITUTE(<t>,"a","o")',
            "C<k>&<c>",
        ),
        *('TEXT(<c>+0,"0.0")', 'TEXT(<c>*1000,"#,##0")', 'TEXT(<c>+0,"0.00E+00")', "IF(<b>,<t>,<t>)"),
    ],
}


def formula(draw, kind="n", depth=3, cells=NUMBERS):
    if kind == "k":
        return str(draw.randint(1, 3))
    if kind == "r":
        return draw.choice(["A1:A6", "B1:B6", "A2:B4", "A1:C6"])
    if kind == "c" or (kind == "n" and depth <= 0):
        return draw.choice(cells)
    if depth <= 0:
        return f"C{draw.randint(1, ROWS)}" if kind == "t" else f"{draw.choice(cells)}>0"
    text = draw.choice(SHAPES[kind])
    for part in "nbtrck":
        pieces = text.split(f"<{part}>")
        text = pieces[0] + "".join(formula(draw, part, depth - 1, cells) + piece for piece in pieces[1:])
    return text
