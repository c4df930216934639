"""A plane frame of straight Timoshenko bars, by the stiffness method. It shares nothing with xlcalc."""

from itertools import pairwise

import numpy as np


def circle_through(*points):
    points = np.array(points, dtype=float)
    centre = np.linalg.solve(2 * (points[1:] - points[0]), (points[1:] ** 2).sum(1) - (points[0] ** 2).sum())
    return centre, np.linalg.norm(points[0] - centre)


def nodes_of(span, rise, camber, cuts, bars_a_half):
    """Equal bars, but that the node nearest to each cut is moved onto it."""
    crown = np.array([span / 2, rise])
    third = (
        (span, 0) if camber is None else crown / 2 + camber * np.array([-rise, span / 2]) / np.hypot(*crown)
    )
    (xc, yc), radius = circle_through((0, 0), crown, third)
    angles = np.linspace(np.arctan2(abs(yc), -xc), np.arctan2(rise - yc, span / 2 - xc), bars_a_half + 1)
    left = xc + radius * np.cos(angles)
    x = np.concatenate((left, span - left[-2::-1]))
    for cut in (0, span / 2, span, *cuts):
        x[np.argmin(abs(x - cut))] = cut
    y = yc + np.sqrt(np.maximum(radius**2 - (xc - np.minimum(x, span - x)) ** 2, 0))
    return np.column_stack((x, y))


def bar_stiffness(length, ea, ei, ga):
    shear = 12 * ei * 1.2 / (ga * length**2)
    near, far, side = (4 + shear) * length**2, (2 - shear) * length**2, 6 * length
    bending = [
        [12, side, -12, side],
        [side, near, -side, far],
        [-12, -side, 12, -side],
        [side, far, -side, near],
    ]
    matrix = np.zeros((6, 6))
    matrix[np.ix_([1, 2, 4, 5], [1, 2, 4, 5])] = ei / (length**3 * (1 + shear)) * np.array(bending)
    matrix[np.ix_([0, 3], [0, 3])] = ea / length * np.array([[1, -1], [-1, 1]])
    return matrix


def nodal_loads(nodes, loads):
    forces = np.zeros((len(nodes), 3))
    for kind, x1, x2, q1, q2 in loads:
        if kind == "point":
            forces[np.argmin(abs(nodes[:, 0] - x1)), 1] -= q1
            continue
        for bar, (start, end) in enumerate(pairwise(nodes)):
            middle, (dx, dy) = (start[0] + end[0]) / 2, end - start
            if x1 < middle < x2:
                push = {"plan": (0, -dx), "arc": (0, -np.hypot(dx, dy)), "normal": (dy, -dx)}[kind]
                forces[bar : bar + 2, :2] += np.interp(middle, (x1, x2), (q1, q2)) * np.array(push) / 2
    return forces.ravel()


class Frame:
    """`forces` holds M, N and Q at the middle of each bar, `movements` down and right at each node, in mm."""

    def __init__(self, span, rise, camber, loads, width=0.16, height=0.882, bars_a_half=120):
        cuts = [x for load in loads for x in load[1:3] if x is not None]
        self.nodes = nodes = nodes_of(span, rise, camber, cuts, bars_a_half)
        self.middles = (nodes[1:, 0] + nodes[:-1, 0]) / 2
        section = (1e7 * width * height, 1e7 * width * height**3 / 12, 5e5 * width * height)
        size = 3 * len(nodes) + 1
        stiffness, bars = np.zeros((size, size)), []
        for bar, (start, end) in enumerate(pairwise(nodes)):
            length = np.linalg.norm(end - start)
            cos, sin = (end - start) / length
            turn = np.kron(np.eye(2), [[cos, sin, 0], [-sin, cos, 0], [0, 0, 1]])
            freedoms = list(range(3 * bar, 3 * bar + 6))
            if bar == bars_a_half:
                freedoms[2] = size - 1  # the crown hinge: the right half turns by itself
            to_ends = bar_stiffness(length, *section) @ turn
            stiffness[np.ix_(freedoms, freedoms)] += turn.T @ to_ends
            bars.append((to_ends, freedoms))
        applied, held = np.append(nodal_loads(nodes, loads), 0), [1, size - 3, 0, size - 4]
        free, moved = np.setdiff1d(range(size), held), np.zeros(size)
        moved[free] = np.linalg.solve(stiffness[np.ix_(free, free)], applied[free])
        self.reactions = (stiffness @ moved - applied)[held] * (1, 1, 1, -1)
        ends = np.array([to_ends @ moved[freedoms] for to_ends, freedoms in bars])
        self.forces = np.column_stack(((ends[:, 5] - ends[:, 2]) / 2, ends[:, 3], ends[:, 1]))
        self.movements = moved[:-1].reshape(-1, 3)[:, [1, 0]] * (-1000, 1000)
