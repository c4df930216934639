"""Building `xlcalc.oxt`."""

import json
from io import BytesIO
from pathlib import Path
from typing import Any
from zipfile import ZIP_DEFLATED, ZipFile

from xlcalc.core.words import Language
from xlcalc.functions import WorksheetFunction, all_functions
from xlcalc.version import VERSION

from .. import menu
from ..processes import PYTHON
from . import configuration
from .type_library import Method, type_library

IDENTIFIER = "org.xlcalc"

_COPIED = (
    "__init__.py",
    "spelling.py",
    "oxt/__init__.py",
    "oxt/component.py",
    "oxt/link.py",
    "oxt/commands.py",
)
_LISTED = {
    "types.rdb": "uno-typelibrary;type=RDB",
    "xlcalc.components": "uno-components",
    "CalcAddIns.xcu": "configuration-data",
    "Addons.xcu": "configuration-data",
    "Jobs.xcu": "configuration-data",
}
_DESCRIPTION = f"""<?xml version="1.0" encoding="UTF-8"?>
<description xmlns="http://openoffice.org/extensions/description/2006">
  <identifier value="{IDENTIFIER}"/>
  <version value="{VERSION}"/>
  <display-name><name lang="en">xlcalc</name></display-name>
  <extension-description><src xmlns:xlink="http://www.w3.org/1999/xlink" xlink:href="about.txt" lang="en"/>
  </extension-description>
</description>
"""
_COMPONENTS = """<?xml version="1.0" encoding="UTF-8"?>
<components xmlns="http://openoffice.org/2010/uno-components">
  <component loader="com.sun.star.loader.Python" uri="./xlcalc_component.py">
    <implementation name="org.xlcalc.Functions">
      <service name="org.xlcalc.Functions"/>
      <service name="com.sun.star.sheet.AddIn"/>
    </implementation>
    <implementation name="org.xlcalc.Repair"><service name="org.xlcalc.Repair"/></implementation>
    <implementation name="org.xlcalc.Menu"><service name="org.xlcalc.Menu"/></implementation>
  </component>
</components>
"""


def current_settings() -> dict[str, Any]:
    return {"xlcalc": VERSION, "command": [*PYTHON, "-m", "xlcalc.udfs.oxt.worker"]}


def build(language: Language) -> bytes:
    functions = all_functions()
    settings = {
        **current_settings(),
        "language": language,
        "messages": {key: text[language] for key, text in menu.MESSAGES.items()},
        "functions": {function.name: (function.returns_array, function.variadic) for function in functions},
    }
    files: dict[str, str | bytes] = {
        "META-INF/manifest.xml": _manifest(),
        "description.xml": _DESCRIPTION,
        "about.txt": json.dumps(current_settings()),  # `unopkg list` shows it to the doctor
        "types.rdb": type_library("org.xlcalc.XFunctions", list(map(_method, functions))),
        "xlcalc.components": _COMPONENTS,
        "CalcAddIns.xcu": configuration.functions_help(functions, language),
        "Addons.xcu": configuration.menu_bar(language),
        "Jobs.xcu": configuration.repair_job(),
        "xlcalc_component.py": "from xlcalc_udfs.oxt.component import g_ImplementationHelper\n",
        "pythonpath/xlcalc_udfs/oxt/settings.json": json.dumps(settings),
        **{
            f"pythonpath/xlcalc_udfs/{name}": (Path(__file__).parents[1] / name).read_bytes()
            for name in _COPIED
        },
    }
    output = BytesIO()
    with ZipFile(output, "w", ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return output.getvalue()


def _method(function: WorksheetFunction) -> Method:
    parameters = [(field.name, "[]any" if field.kind == "other" else "any") for field in function.arguments]
    return Method(function.name, "[][]any" if function.returns_array else "any", parameters)


def _manifest() -> str:
    entries = "".join(
        f'<manifest:file-entry manifest:full-path="{name}" '
        f'manifest:media-type="application/vnd.sun.star.{kind}"/>'
        for name, kind in _LISTED.items()
    )
    return (
        '<?xml version="1.0" encoding="UTF-8"?>\n'
        f'<manifest:manifest xmlns:manifest="http://openoffice.org/2001/manifest">{entries}</manifest:manifest>'
    )
