"""Telling a template's own formula from an edited one, whichever program saved it.

The shapes here are those of every released format, so they are never changed, only added to.
"""

from dataclasses import replace

from xlcalc.sheet.nodes import Constant, FunctionCall, Group, Name, Node, Operation, Reference, Unary

_ANY_CELLS = Name("")


def is_same(found: Node | None, built: Node | None) -> bool:
    """Addresses do not count, as they move when rows are inserted."""
    return found is not None and built is not None and (found is built or _plain(found) == _plain(built))


def shows_result(found: Node | None, call: Node | None, place: tuple[int, int] | None) -> bool:
    """Whether a formula shows the call's value, or the cell at `place` of its array, as it is or in words."""
    shown = found and _unworded(found)
    if place is None:
        return is_same(shown, call)
    match shown:
        case FunctionCall("INDEX", (array, Constant(row), Constant(column))):
            return (row, column) == place and is_same(_single(array), call)
    return False


def within_table(found: Node | None, count: str, row: int) -> Node | None:
    """What a table's cell shows while the result reaches its row."""
    match found:
        case FunctionCall("IF", (Operation((name, Constant(at)), ("<",)), Constant(""), value)):
            return value if at == row and is_same(name, Name(count)) else None
    return None


def counts_rows(found: Node | None, call: Node | None) -> bool:
    match found:
        case FunctionCall("IF", (Operation((count, Constant()), (">",)), FunctionCall("NA"), same)):
            return call is not None and is_same(count, same) and is_same(count, FunctionCall("ROWS", (call,)))
    return False


def governing_of(found: Node | None) -> Node | None:
    """The argument of XLCALC_GOVERNING, if that call is the whole formula."""
    match found and _single(found):
        case FunctionCall("XLCALC_GOVERNING", (cells,)):
            return _single(cells)
    return None


def judges_utilisation(found: Node | None) -> bool:
    """The verdict of format 1."""
    match found and _plain(found):
        case FunctionCall(
            "IF",
            (
                FunctionCall("ISNUMBER", (Name("utilisation"),)),
                FunctionCall("IF", (Operation((Name("utilisation"), Constant(float(limit))), ("<=",)), _, _)),
                Constant(),
            ),
        ):
            return abs(limit - 1) < 1e-6
    return False


def _unworded(node: Node) -> Node:
    """The value inside the wrappers that put a key, a flag or a blank into words."""
    match node := _single(node):
        case FunctionCall("IF", (Operation((value, Constant("")), ("=",)), Constant(str()), same)):
            pass
        case FunctionCall("IF", (FunctionCall("ISTEXT", (value,)), same, FunctionCall("IF", _))):
            pass
        case FunctionCall("IF", (FunctionCall("ISNUMBER", (FunctionCall("MATCH", (value, _, _)),)), _, same)):
            pass
        case _:
            return node
    return _unworded(value) if is_same(value, same) else node


def _single(node: Node) -> Node:
    return node.args[0] if isinstance(node, FunctionCall) and node.name == "SINGLE" and node.args else node


def _plain(node: Node) -> Node:
    """Calc writes TRUE as TRUE(), and Excel may add `@`."""
    match node := _single(node):
        case FunctionCall("TRUE" | "FALSE" as name, ()):
            return Constant(name == "TRUE")
        case FunctionCall():
            return replace(node, args=tuple(map(_plain, node.args)))
        case Operation():
            return replace(node, operands=tuple(map(_plain, node.operands)))
        case Unary():
            return replace(node, operand=_plain(node.operand))
        case Group():
            return Group(_plain(node.inner))
        case Name(name):
            return Name(name.lower())
        case Reference():
            return _ANY_CELLS
    return node
