"""All-pairs tests between boxes (left, bottom, right, top) and segments (x0, y0, x1, y1), one to a row.

Each gives a table with a row for each of its first argument and a column for each of its second.
"""

from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

Array: TypeAlias = NDArray[Any]


def widened(boxes: Array, margin: float) -> Array:
    return np.asarray(boxes + np.array([-margin, -margin, margin, margin]))


def meeting(boxes: Array, others: Array) -> Array:
    """Whether two boxes overlap."""
    a, b = boxes.T[:, :, None], others.T
    return np.asarray((a[0] < b[2]) & (b[0] < a[2]) & (a[1] < b[3]) & (b[1] < a[3]))


def distances(boxes: Array, others: Array) -> Array:
    """The distance between two boxes."""
    a, b = boxes.T[:, :, None], others.T
    across, up = (np.maximum(np.maximum(a[k] - b[k + 2], b[k] - a[k + 2]), 0) for k in (0, 1))
    return np.asarray(np.hypot(across, up))


def piercing(segments: Array, boxes: Array) -> Array:
    """Whether a segment enters a box."""
    starts, ends = segments[:, :2], segments[:, 2:]
    table = meeting(np.hstack([np.minimum(starts, ends), np.maximum(starts, ends)]), boxes)
    row, column = np.nonzero(table)
    run, low, high = (ends - starts)[row], boxes[column, :2], boxes[column, 2:]
    off = (low + high) / 2 - starts[row]
    reach = (np.abs(run[:, ::-1]) * (high - low) / 2).sum(1)
    table[row, column] = np.abs(run[:, 0] * off[:, 1] - run[:, 1] * off[:, 0]) <= reach
    return table


def crossing(segments: Array, others: Array) -> Array:
    """Whether two segments cross. Sharing an end isn't crossing."""

    def parts(a: Array, b: Array) -> Array:
        first, second = ((a[2] - a[0]) * (b[k + 1] - a[1]) - (a[3] - a[1]) * (b[k] - a[0]) for k in (0, 2))
        return np.asarray(first * second < -1e-12)

    a, b = segments.T[:, :, None], others.T[:, None, :]
    return np.asarray(parts(a, b) & parts(b, a))


class Window:
    """A box that holds all these boxes and segments, with a margin."""

    def __init__(self, *tables: Array) -> None:
        corners = np.vstack(tables).reshape(-1, 2)
        self.low, self.high = corners.min(0) - 3, corners.max(0) + 3

    def reached_by(self, rows: Array) -> Array:
        """Those of the boxes or segments that may reach into it."""
        x0, y0, x1, y1 = rows.T
        across = (np.maximum(x0, x1) >= self.low[0]) & (np.minimum(x0, x1) <= self.high[0])
        up = (np.maximum(y0, y1) >= self.low[1]) & (np.minimum(y0, y1) <= self.high[1])
        return rows.compress(across & up, 0)
