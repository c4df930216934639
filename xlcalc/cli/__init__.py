"""The command line: arguments, progress and messages.

A command is a module of this package, named in `COMMANDS`, that has:

    SUMMARY: Text
    def add_arguments(parser: Parser) -> None
    def run(args: Namespace, console: Console) -> int    # DONE or FLAWED; an XlcalcError exits with FAILED

Every module is imported for `--help`, so it imports what is slow inside `run`.
"""

import atexit
import gc
import os
import sys
from collections.abc import Sequence
from importlib import import_module

from xlcalc.cli import words
from xlcalc.cli.console import DONE, FAILED, Console, prepare_streams
from xlcalc.cli.parser import Parser, asked_language
from xlcalc.core.errors import XlcalcError
from xlcalc.core.words import Language
from xlcalc.files import system_reason
from xlcalc.version import VERSION

COMMANDS: tuple[str, ...] = (
    # One name a line, in the order of the help.
    "functions",
    "templates",
    "new",
    "recalc",
    "batch",
    "size",
    "report",
    "check",
    "install",
    "uninstall",
    "doctor",
    "fix",
)


def main(arguments: Sequence[str] | None = None) -> int:
    arguments = sys.argv[1:] if arguments is None else arguments
    prepare_streams()
    # Spares the last search for garbage, which takes a fifth of a large workbook's run.
    atexit.register(gc.freeze)
    console = Console(asked_language(arguments))
    try:
        status = _run(arguments, console)
        sys.stdout.flush()
        return status
    except XlcalcError as error:
        console.warn(error.text)
    except KeyboardInterrupt:
        console.warn(words.INTERRUPTED)
    except BrokenPipeError:
        # The reader, such as `head`, has left; Python would complain again when it flushes at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except OSError as error:
        reason = system_reason(error) + (f" ({error.filename})" if error.filename else "")
        console.warn(words.SYSTEM_FAULT.format(reason=reason))
    except Exception as error:
        if os.environ.get("XLCALC_DEBUG"):
            raise
        console.warn(words.OWN_FAULT.format(reason=f"{type(error).__name__}: {error}"))
    return FAILED


def build_parser(language: Language) -> Parser:
    parser = Parser(prog="xlcalc", language=language, description=words.ABOUT[language])
    parser.epilog = words.EXIT_CODES[language]
    parser.add("--version", action="version", version=f"xlcalc {VERSION}", help=words.VERSION)
    commands = parser.add_subparsers(title=words.COMMANDS[language], metavar="COMMAND")
    for name in COMMANDS:
        module = import_module(f"{__name__}.{name}")
        summary = module.SUMMARY[language]
        command = commands.add_parser(name, language=language, help=summary, description=summary)
        command.set_defaults(run=module.run)
        module.add_arguments(command)
    return parser


def _run(arguments: Sequence[str], console: Console) -> int:
    parser = build_parser(console.language)
    try:
        args = parser.parse_args(arguments)
    except SystemExit:  # --help or --version has been printed
        return DONE
    if "run" not in args:
        parser.print_help()
        return DONE
    status: int = args.run(args, console)
    return status
