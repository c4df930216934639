"""The tree of a parsed formula. Nodes are immutable and compare by content."""

from collections.abc import Iterator
from dataclasses import dataclass

from xlcalc.core.cells import Cell, Grid


@dataclass(frozen=True, slots=True)
class Constant:
    """A number, text, TRUE, FALSE or an error; `None` is an omitted argument."""

    value: Cell


OMITTED = Constant(None)


@dataclass(frozen=True, slots=True)
class ArrayConstant:
    """`{1,2;3,4}`."""

    rows: Grid


@dataclass(frozen=True, slots=True)
class Reference:
    """`A1`, `Sheet!$A$1:B3`, `A:A` or `First:Last!A1`. `sheet` is None for the formula's own sheet.

    `fixed` says which of top, left, bottom and right stay in place when the formula is copied.
    """

    sheet: str | None
    top: int
    left: int
    bottom: int
    right: int
    fixed: tuple[bool, bool, bool, bool] = (False, False, False, False)
    last_sheet: str | None = None


@dataclass(frozen=True, slots=True)
class Name:
    """A defined name, a table's name, or a variable of LET or LAMBDA."""

    name: str
    sheet: str | None = None


@dataclass(frozen=True, slots=True)
class TableReference:
    """`Table[[#This Row],[From]:[To]]`. `parts` are in lower case; `columns` has at most two names."""

    table: str | None
    parts: tuple[str, ...]
    columns: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class External:
    """A reference into another file, as written."""

    text: str


@dataclass(frozen=True, slots=True)
class Group:
    """An expression in brackets."""

    inner: "Node"


@dataclass(frozen=True, slots=True)
class Unary:
    """`-x`, `+x` or `x%`."""

    operator: str
    operand: "Node"


@dataclass(frozen=True, slots=True)
class Operation:
    """Operators of one precedence, applied from the left: `a-b+c` has three operands and `("-", "+")`.

    Besides arithmetic, `&` and comparisons there are `:` (range), a space (intersection) and `,` (union).
    """

    operands: tuple["Node", ...]
    operators: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class FunctionCall:
    """`name` is in upper case, without a stored prefix such as `_xlfn.`, `_xll.` or `[1]!`."""

    name: str
    args: tuple["Node", ...]


@dataclass(frozen=True, slots=True)
class Invocation:
    """A call of a calculated function: `LAMBDA(x,x+1)(2)`."""

    function: "Node"
    args: tuple["Node", ...]


Node = (
    Constant
    | ArrayConstant
    | Reference
    | Name
    | TableReference
    | External
    | Group
    | Unary
    | Operation
    | FunctionCall
    | Invocation
)


def children(node: Node) -> tuple[Node, ...]:
    match node:
        case FunctionCall():
            return node.args
        case Operation():
            return node.operands
        case Group():
            return (node.inner,)
        case Unary():
            return (node.operand,)
        case Invocation():
            return (node.function, *node.args)
    return ()


def walk(node: Node) -> Iterator[Node]:
    """The node and all below it, in the order in which they are written."""
    pending = [node]
    while pending:
        node = pending.pop()
        yield node
        pending.extend(reversed(children(node)))
