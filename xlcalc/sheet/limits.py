"""What a workbook may ask of us. docs/workbooks.md states each limit."""

UNPACKED_BYTES = 400_000_000
# Parts other than sheets and strings are read as whole trees, which take many times their size.
TREE_BYTES = 20_000_000
FILLED_CELLS = 2_000_000
FORMULAS = 300_000
ARRAY_CELLS = 5_000_000
FORMULA_CHARACTERS = 32_767
NESTING = 100
LAMBDA_DEPTH = 1_000
TEXT_CHARACTERS = 32_767
ITERATIONS = 32_767
# For the functions that ironcalc calculates: it cannot be interrupted, and some loop up to an argument.
DELEGATED_CELLS = 200_000
DELEGATED_COUNT = 1_000_000
MATRIX_SIDE = 1_000
