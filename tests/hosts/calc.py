"""A real LibreOffice with a profile of its own."""

import subprocess
import sys

from xlcalc.udfs.oxt.installing import environment


class Calc:
    def __init__(self, folder):
        self.folder = folder
        self.environment = {
            **environment(),
            "UserInstallation": (folder / "profile").as_uri(),
            # Root may install only for all users; these keep that private too.
            "UNO_SHARED_PACKAGES": (folder / "shared").as_uri(),
            "UNO_SHARED_PACKAGES_CACHE": (folder / "shared" / "cache").as_uri(),
        }

    def run(self, *command):
        return subprocess.run(
            command, env=self.environment, capture_output=True, encoding="utf-8", timeout=1500
        )

    def xlcalc(self, *arguments):
        return self.run(sys.executable, "-m", "xlcalc", *arguments, "--lang", "en")

    def recalculated(self, books):
        """Opens each workbook, given by name, and gives the path under which Calc saved it."""
        paths = [self.folder / f"{name}.xlsx" for name in books]
        for path, content in zip(paths, books.values(), strict=True):
            path.write_bytes(content)
        self.run(
            "soffice", "--headless", "--convert-to", "xlsx", "--outdir", self.folder / "saved", *paths
        ).check_returncode()
        return {path.stem: self.folder / "saved" / path.name for path in paths}
