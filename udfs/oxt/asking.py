"""A question with a line to type the answer in; LibreOffice has such a box in Basic only."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

_OK, _CANCEL = 1, 2


def question_box(service: Callable[[str], Any], question: str, answer: str) -> Any:
    """The dialog, not yet shown. Its control `answer` holds what is typed."""
    model = service("awt.UnoControlDialogModel")
    model.Title, model.Width, model.Height = "xlcalc", 260, 116
    controls: dict[str, tuple[str, tuple[int, ...], dict[str, object]]] = {
        "question": ("FixedText", (6, 6, 248, 68), {"Label": question, "MultiLine": True, "NoLabel": True}),
        "answer": ("Edit", (6, 76, 248, 14), {"Text": answer}),
        "ok": ("Button", (148, 96, 50, 14), {"PushButtonType": _OK, "DefaultButton": True}),
        "cancel": ("Button", (204, 96, 50, 14), {"PushButtonType": _CANCEL}),
    }
    for name, (kind, place, properties) in controls.items():
        control = model.createInstance(f"com.sun.star.awt.UnoControl{kind}Model")
        control.PositionX, control.PositionY, control.Width, control.Height = place
        for key, value in properties.items():
            setattr(control, key, value)
        model.insertByName(name, control)
    dialog = service("awt.UnoControlDialog")
    dialog.setModel(model)
    return dialog


def ask(service: Callable[[str], Any], window: Any, question: str, answer: str) -> str:
    """Empty text if the user cancels."""
    dialog = question_box(service, question, answer)
    dialog.createPeer(window.Toolkit, window)
    try:
        return str(dialog.getControl("answer").Text).strip() if dialog.execute() == _OK else ""
    finally:
        dialog.dispose()
