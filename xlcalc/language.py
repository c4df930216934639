"""The language of the user's system."""

import locale
import os
import re
import sys

from xlcalc.core.words import LANGUAGES, Language


def system_language() -> Language:
    name = next(filter(None, map(os.environ.get, ("LC_ALL", "LC_MESSAGES", "LANG"))), "")
    if sys.platform == "win32" and not name:
        import ctypes

        name = locale.windows_locale.get(ctypes.windll.kernel32.GetUserDefaultUILanguage(), "")
    code = re.split(r"[_.@-]", locale.normalize(name))[0].lower()
    return next((language for language in LANGUAGES if language == code), "en")
