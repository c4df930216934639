"""The templates: the module `silo_round` defines `silo-round`."""

import pkgutil
from importlib import import_module

from xlcalc.core.errors import InputError
from xlcalc.core.words import Text, did_you_mean
from xlcalc.templates import Template

_UNKNOWN = Text(
    'There is no template "{name}"; "xlcalc templates" lists them.',
    "Шаблона «{name}» нет; список выводит команда «xlcalc templates».",
    "Шаблону «{name}» немає; перелік виводить команда «xlcalc templates».",
)


def template_names() -> list[str]:
    modules = (module.name for module in pkgutil.iter_modules(__path__))
    return sorted(name.replace("_", "-") for name in modules if not name.startswith("_"))


def load_template(name: str) -> Template:
    spelling = name.strip().lower().replace("_", "-")
    if spelling not in template_names():
        raise InputError(_UNKNOWN.format(name=name) + did_you_mean(name, template_names()))
    template: Template = import_module(f"{__name__}.{spelling.replace('-', '_')}").TEMPLATE
    template.name = spelling
    template.tell_labels_apart()
    return template
