"""The check of a clause's arguments, compiled once, as `dataclasses` compiles an `__init__`.

Python then binds keywords and defaults itself, and a float inside its range costs one comparison.
"""

from collections.abc import Callable, Sequence
from typing import Any

from xlcalc.core.fields import REQUIRED, Field


def compile_guard(name: str, arguments: Sequence[Field]) -> Callable[..., tuple[Any, ...]]:
    """A function with the clause's signature that returns every argument, checked."""
    scope: dict[str, Any] = {"_type": type, "_float": float}
    parameters, checks = [], []
    for n, field in enumerate(arguments):
        low, high = field.interior
        default = (
            float(field.default) if field.kind == "number" and type(field.default) is int else field.default
        )
        scope |= {f"_low{n}": low, f"_high{n}": high, f"_accept{n}": field.accept, f"_default{n}": default}
        parameters.append(field.name if default is REQUIRED else f"{field.name}=_default{n}")
        inside = f"_type({field.name}) is _float and _low{n} < {field.name} < _high{n}"
        checks.append(f"{field.name} if {inside} else _accept{n}({field.name}),")
    exec(f"def {name}({', '.join(parameters)}): return ({' '.join(checks)})", scope)
    guard: Callable[..., tuple[Any, ...]] = scope[name]
    return guard
