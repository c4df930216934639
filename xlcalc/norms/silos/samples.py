"""The manual's examples as arguments, for the help of the functions that take whole ranges."""

GRAIN = (8, 25, 0.4, 0.44)

# Example 3.
ROUND_SILO = (6, 0.18, 30, "slipformed", "outer", False, False, True, 1.55)
B15 = (15, 8.7, 11, 23000, 25, 20)
HOOPS = (
    ("top", 6, 150, 230, "plain", 1),
    ("second", 8, 200, 375, "ribbed", 0.81),
    ("middle", 10, 200, 375, "ribbed", 0.81),
    ("bottom", 10, 200, 375, "ribbed", 0.81),
)
SLIPFORMED = (0.9, 0.75, "design", False)
WALL = ((("second", "end_zone", 0.18, 184.3, 0, 82.3, 0, 141.8, 0),), HOOPS, B15, SLIPFORMED)
