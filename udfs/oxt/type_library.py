"""A UNO type library of one interface, in the binary form of LibreOffice's `unoidl`, so no SDK is needed."""

import struct
from collections.abc import Sequence
from typing import NamedTuple

_SIGNATURE = b"UNOIDL\xff\0"
_HEADER_SIZE = len(_SIGNATURE) + 8
_MODULE, _INTERFACE, _IN = b"\0", b"\x05", b"\0"


class Method(NamedTuple):
    name: str
    returns: str
    parameters: Sequence[tuple[str, str]]
    """Names and types."""


def type_library(interface: str, methods: Sequence[Method]) -> bytes:
    """Each entity is followed by its name; a module's map points back at both, and the root's map is last."""
    bases, optional_bases, attributes = _count(1) + _text("com.sun.star.uno.XInterface"), _count(0), _count(0)
    entity = b"".join(
        [_INTERFACE, bases, optional_bases, attributes, _count(len(methods)), *map(_method, methods)]
    )
    content = map_entry = b""
    for name in reversed(interface.split(".")):
        entity_at = _HEADER_SIZE + len(content)
        content += entity + name.encode("ascii") + b"\0"
        map_entry = _count(entity_at + len(entity)) + _count(entity_at)
        entity = _MODULE + _count(1) + map_entry
    return _SIGNATURE + _count(_HEADER_SIZE + len(content)) + _count(1) + content + map_entry


def _method(method: Method) -> bytes:
    parameters = b"".join(_IN + _text(name) + _text(kind) for name, kind in method.parameters)
    exceptions = _count(0)
    return (
        _text(method.name) + _text(method.returns) + _count(len(method.parameters)) + parameters + exceptions
    )


def _count(number: int) -> bytes:
    return struct.pack("<I", number)


def _text(text: str) -> bytes:
    return _count(len(text)) + text.encode("ascii")
