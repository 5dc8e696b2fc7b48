"""Signs, and the relations to zero that they satisfy."""

from typing import Literal, NamedTuple, TypeAlias

Relation: TypeAlias = Literal["<", "<=", "==", "!=", ">=", ">"]
SIGNS: dict[Relation, tuple[int, ...]] = {
    "<": (-1,), "<=": (-1, 0), "==": (0,), "!=": (-1, 1), ">=": (0, 1), ">": (1,),
}  # fmt: skip
OPPOSITE: dict[Relation, Relation] = {"<": ">=", "<=": ">", "==": "!=", "!=": "==", ">=": "<", ">": "<="}


class Decision(NamedTuple):
    """A sign. It is not `certain` only when it is a zero that could be neither proved nor refuted."""

    sign: int
    certain: bool = True
