"""`xlcalc new`."""

from argparse import Namespace

from xlcalc.cli import words
from xlcalc.cli.books import add_output
from xlcalc.cli.console import DONE, Console
from xlcalc.cli.parser import Parser
from xlcalc.core.errors import InputError
from xlcalc.core.words import Text

SUMMARY = Text(
    "write a calculated template workbook",
    "создать рассчитанную книгу по шаблону",
    "створити розраховану книгу за шаблоном",
)
_TEMPLATE = Text(
    "a name from xlcalc templates", "имя из списка xlcalc templates", "ім'я зі списку xlcalc templates"
)
_NOT_XLSX = Text(
    "A template is an .xlsx file; Excel would not open it as {path}.",
    "Шаблон — файл .xlsx; под именем {path} Excel его не откроет.",
    "Шаблон — файл .xlsx; під іменем {path} Excel його не відкриє.",
)


def add_arguments(parser: Parser) -> None:
    parser.add("template", metavar="TEMPLATE", help=_TEMPLATE)
    add_output(parser, "BOOK")


def run(args: Namespace, console: Console) -> int:
    from xlcalc.files import write_whole
    from xlcalc.templates import build
    from xlcalc.workbooks import load_template

    template = load_template(args.template)
    if args.out.suffix.lower() != ".xlsx":
        raise InputError(_NOT_XLSX, path=args.out)
    write_whole(args.out, build(template, console.language))
    console.say(words.WRITTEN.format(path=args.out))
    return DONE
