"""Writing a file whole or not at all."""

import errno
import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from xlcalc.core.errors import InputError
from xlcalc.core.words import Text, same

_NO_FOLDER = Text(
    'Cannot write "{path}": the folder "{folder}" does not exist.',
    "Не удаётся записать «{path}»: папки «{folder}» не существует.",
    "Не вдається записати «{path}»: теки «{folder}» не існує.",
)
_NOT_A_FILE = Text(
    'Cannot write "{path}": it is a folder or a device; give a file name.',
    "Не удаётся записать «{path}»: это папка или устройство; укажите имя файла.",
    "Не вдається записати «{path}»: це тека або пристрій; вкажіть ім’я файлу.",
)
_NO_PERMISSION = Text(
    'Cannot write "{path}": the file or its folder is read-only.',
    "Не удаётся записать «{path}»: файл или его папка доступны только для чтения.",
    "Не вдається записати «{path}»: файл або його тека доступні лише для читання.",
)
_DISK_FULL = Text(
    'Cannot write "{path}": the disk is full.',
    "Не удаётся записать «{path}»: на диске нет места.",
    "Не вдається записати «{path}»: на диску немає місця.",
)
_IN_USE = Text(
    'Cannot write "{path}": it is open in Excel or another program; close it and try again.',
    "Не удаётся записать «{path}»: файл открыт в Excel или другой программе; закройте его и повторите.",
    "Не вдається записати «{path}»: файл відкрито в Excel або іншій програмі; закрийте його й повторіть.",
)
_LOCKED = Text(
    'Cannot write "{path}": it is open in {program}; close it (if it is closed, delete "{lock}").',
    "Не удаётся записать «{path}»: файл открыт в {program}; закройте его (если закрыт, удалите «{lock}»).",
    "Не вдається записати «{path}»: файл відкрито в {program}; закрийте його (якщо закрито, видаліть "
    "«{lock}»).",
)
_FAILED = Text(
    'Cannot write "{path}": {cause}.',
    "Не удаётся записать «{path}»: {cause}.",
    "Не вдається записати «{path}»: {cause}.",
)
_REASONS = {
    errno.ENOENT: Text(
        "there is no such file or folder", "нет такого файла или папки", "немає такого файлу або теки"
    ),
    errno.ENAMETOOLONG: Text("the name is too long", "имя слишком длинное", "ім’я задовге"),
    errno.EINVAL: Text("the name is not allowed", "недопустимое имя", "неприпустиме ім’я"),
    errno.EIO: Text("the disk does not answer", "диск не отвечает", "диск не відповідає"),
    errno.ENOSPC: Text("the disk is full", "на диске нет места", "на диску немає місця"),
    **dict.fromkeys(
        (errno.EEXIST, errno.ENOTDIR),
        Text("a file has the name of the folder", "имя папки занято файлом", "ім’я теки зайняте файлом"),
    ),
    **dict.fromkeys(
        (errno.EACCES, errno.EPERM),
        Text(
            "access is denied, or another program holds the file",
            "нет доступа или файл занят другой программой",
            "немає доступу або файл зайнятий іншою програмою",
        ),
    ),
}


def check_writable(path: str | Path) -> None:
    """Refuse a path that cannot be written now; call it before long work whose result goes there."""
    target = Path(os.path.realpath(path))
    try:
        if not target.parent.is_dir():
            raise InputError(_NO_FOLDER, path=path, folder=Path(path).parent)
        if target.exists():
            if not target.is_file():
                raise InputError(_NOT_A_FILE, path=path)
            _refuse_if_locked(target, path)
            if not os.access(target, os.W_OK):
                raise InputError(_NO_PERMISSION, path=path)
        if not os.access(target.parent, os.W_OK):
            raise InputError(_NO_PERMISSION, path=path)
    except OSError as error:
        raise write_fault(error, path) from error


@contextmanager
def replacing(path: str | Path) -> Iterator[Path]:
    """Yield an empty temporary file, with the same suffix, that replaces `path` if the block succeeds."""
    check_writable(path)
    target = Path(os.path.realpath(path))
    temporary = target.with_name(f".xlcalc-{os.urandom(6).hex()}{target.suffix}")
    try:
        temporary.touch(exist_ok=False)
        yield temporary
        with temporary.open("rb+") as written:
            os.fsync(written.fileno())
        if target.exists():
            _refuse_if_locked(target, path)
            with suppress(OSError):  # Some shared drives have no modes.
                shutil.copymode(target, temporary)
        try:
            os.replace(temporary, target)
        except PermissionError as error:
            # The folder took the temporary file, so it is the target that Windows holds.
            raise InputError(_IN_USE, path=path) from error
    except OSError as error:
        raise write_fault(error, path) from error
    finally:
        with suppress(OSError):
            temporary.unlink()


def write_whole(path: str | Path, data: bytes) -> None:
    with replacing(path) as temporary:
        temporary.write_bytes(data)


def _refuse_if_locked(target: Path, shown: str | Path) -> None:
    locks = {f"~${target.name}": "Excel", f".~lock.{target.name}#": "LibreOffice"}
    if target.suffix.lower() == ".docx":
        # Word drops up to two leading letters of a long name.
        dropped = min(2, max(0, len(target.stem) - 6))
        locks[f"~${target.name[dropped:]}"] = "Word"
    for lock, program in locks.items():
        if os.path.exists(target.with_name(lock)):
            raise InputError(_LOCKED, path=shown, program=program, lock=lock)


def write_fault(error: OSError, path: str | Path) -> InputError:
    if error.errno in (errno.ENOSPC, errno.EDQUOT):
        return InputError(_DISK_FULL, path=path)
    if isinstance(error, PermissionError) or error.errno == errno.EROFS:
        return InputError(_NO_PERMISSION, path=path)
    return InputError(_FAILED, path=path, cause=system_reason(error))


def system_reason(error: OSError) -> Text:
    """Why the system refused; it says so itself in English only."""
    return _REASONS.get(error.errno or 0) or same(error.strerror or str(error))
