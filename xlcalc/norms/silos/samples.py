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

# Example 1, with its bars spread evenly.
SQUARE_CELL = (2.9, 0.1, 30, "precast_panels", "outer", False, None, 0.075, 0.225, 0.2, 1.2, 0.03)
B22_5 = (22.5, 11.5, 17, 26000, 21.25, 14.475)
SQUARE_HOOPS = tuple(
    (zone, 11.05, 195, 375, "ribbed", 0.81) for zone in ("top", "second", "middle", "bottom")
)
PRECAST = (1, 1, "total", False)
SQUARE_FOOT = (("bottom", 25, 30, 30, 14.5, 5.8, 195),)

# Example 5.
STEEL_SILO = (18, 230, True, False, True)
EXACT_GRAIN = (8, 25, 0.4, 0.406)
COURSE_LOADS = ((1, 11.84, 4, 34.2, 15.6, 839.2, 126.8, 4.09, 0),)
ROOF_FORCES = (1.25, 3.0, 2.76)
WIND = (0.38, 1.05, 0.9, 1.3)

# Example 7; the volume is what its 146.4 MN of grain implies.
RAFT_LOADS = (63540, 54.1, 15641, 8, 1.3, 6.615, 3)
