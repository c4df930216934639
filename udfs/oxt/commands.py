"""A menu item in Calc: save a copy, hand it to a worker of its own, show or open what comes back."""

from __future__ import annotations

import shutil
import tempfile
import threading
from collections.abc import Callable
from pathlib import Path
from typing import Any

import uno
import unohelper
from com.sun.star.awt import XCallback
from com.sun.star.beans import PropertyValue

from .asking import ask
from .link import Link

_NEEDS_WORKBOOK = ("size", "note", "why", "from")
_LONGEST_SECONDS = 900


class Command(unohelper.Base, XCallback):  # type: ignore[misc]
    def __init__(
        self,
        context: Any,
        settings: dict[str, Any],
        repair: Callable[[Any], None],
        restart: Callable[[], None],
    ) -> None:
        self._context = context
        self._settings = settings
        self._repair = repair
        self._restart = restart
        self._desktop = self._service("frame.Desktop")
        self._document = self._desktop.CurrentComponent
        self._reply: dict[str, str] = {}
        self._status: Any = None
        self._request: dict[str, str] = {}

    def start(self, action: str, answer: str = "") -> None:
        try:
            if action == "restart":
                self._restart()
                self._document.calculateAll()
                self._say(self._settings["messages"]["restarted"])
                return
            request = self._request = {
                "action": action,
                "language": self._settings["language"],
                "answer": answer,
            }
            folder = tempfile.mkdtemp(prefix="xlcalc-")
            if action.partition(":")[0] in _NEEDS_WORKBOOK:
                request.update(self._saved_copy(Path(folder) / "copy.xlsx"))
            self._status = self._desktop.CurrentFrame.createStatusIndicator()
            self._status.start(self._settings["messages"]["working"], 0)
            threading.Thread(target=self._work, args=(request, folder), daemon=True).start()
        except Exception as error:
            self._say(self._failure(error))

    def _saved_copy(self, copy: Path) -> dict[str, str]:
        document = self._document
        document.storeToURL(copy.as_uri(), _options(FilterName="Calc MS Excel 2007 XML"))
        is_local = document.URL.startswith("file:")
        original = uno.fileUrlToSystemPath(document.URL) if is_local else ""
        return {"copy": str(copy), "original": original, "cell": self._selected_cell()}

    def _selected_cell(self) -> str:
        selection = self._document.CurrentSelection
        if not hasattr(selection, "getCellByPosition"):
            selection = self._document.CurrentController.ActiveSheet
        return str(selection.getCellByPosition(0, 0).AbsoluteName.lstrip("$").replace(".$", "!$"))

    def _work(self, request: dict[str, str], folder: str) -> None:
        link = Link(self._settings["command"], seconds=_LONGEST_SECONDS, pause=0)
        try:
            self._reply = link.ask(request)
        except Exception as error:
            self._reply = {"message": self._failure(error)}
        link.stop()
        shutil.rmtree(folder, ignore_errors=True)
        # Windows may be touched from the main thread alone.
        self._service("awt.AsyncCallback").addCallback(self, None)

    def notify(self, _: object) -> None:
        self._status.end()
        try:
            if self._reply.get("question"):
                window = self._desktop.CurrentFrame.ContainerWindow
                if answer := ask(self._service, window, self._reply["question"], self._request["answer"]):
                    self.start(self._request["action"], answer)
                return
            if self._reply.get("workbook"):
                self._repair(self._open(self._reply["workbook"], AsTemplate=True))
                shutil.rmtree(Path(self._reply["workbook"]).parent, ignore_errors=True)
            if self._reply.get("document"):
                self._open(self._reply["document"])
        except Exception as error:
            self._reply["message"] = self._failure(error)
        for part in filter(None, self._reply["message"].split("\f")):
            self._say(part)

    def _open(self, path: str, **options: object) -> Any:
        return self._desktop.loadComponentFromURL(Path(path).as_uri(), "_blank", 0, _options(**options))

    def _say(self, message: str) -> None:
        window = self._desktop.CurrentFrame.ContainerWindow
        kind = uno.Enum("com.sun.star.awt.MessageBoxType", "INFOBOX")
        window.Toolkit.createMessageBox(window, kind, 1, "xlcalc", message).execute()

    def _failure(self, error: Exception) -> str:
        return f"{self._settings['messages']['failed']}\n{error}"

    def _service(self, name: str) -> Any:
        return self._context.ServiceManager.createInstanceWithContext(f"com.sun.star.{name}", self._context)


def _options(**options: object) -> tuple[Any, ...]:
    return tuple(PropertyValue(Name=name, Value=value) for name, value in options.items())
