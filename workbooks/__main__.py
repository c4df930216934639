"""Rebuild the committed English workbooks: `python -m xlcalc.workbooks [TEMPLATE]...`"""

import sys
from pathlib import Path

from xlcalc.templates import build

from . import load_template, template_names

for name in sys.argv[1:] or template_names():
    (Path(__file__).parent / f"{name}.xlsx").write_bytes(build(load_template(name), "en"))
