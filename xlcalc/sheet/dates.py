"""Serial dates in Excel's two systems. The 1900 system counts a 29 February 1900 that never was."""

from datetime import date, datetime, time, timedelta

SECONDS_A_DAY = 86_400
DAYS_1900_TO_1904 = 1_462
_EPOCH = date(1899, 12, 30).toordinal()
_FALSE_LEAP_DAY = 60


def serial_of(moment: date | time | timedelta, is_1904: bool) -> float:
    if isinstance(moment, timedelta):
        return moment.total_seconds() / SECONDS_A_DAY
    if isinstance(moment, time):
        seconds = moment.hour * 3600 + moment.minute * 60 + moment.second + moment.microsecond / 1e6
        return seconds / SECONDS_A_DAY
    days = moment.toordinal() - _EPOCH
    if is_1904:
        days -= DAYS_1900_TO_1904
    elif days <= _FALSE_LEAP_DAY:
        days -= 1
    return days + (serial_of(moment.time(), is_1904) if isinstance(moment, datetime) else 0.0)


def calendar_day(serial: float, is_1904: bool) -> tuple[int, int, int]:
    """Year, month and day. Raises ValueError or OverflowError outside Excel's calendar."""
    if serial < 0:
        raise ValueError(serial)
    days = int(serial + 0.5 / SECONDS_A_DAY) + (DAYS_1900_TO_1904 if is_1904 else 0)
    if days == 0:
        return 1900, 1, 0
    if days == _FALSE_LEAP_DAY:
        return 1900, 2, 29
    day = date.fromordinal(_EPOCH + days + (days < _FALSE_LEAP_DAY))
    return day.year, day.month, day.day


def days_from_sunday(serial: float, is_1904: bool) -> int:
    return (int(serial + 0.5 / SECONDS_A_DAY) - 1 + (DAYS_1900_TO_1904 if is_1904 else 0)) % 7


def clock(serial: float) -> tuple[int, int, int]:
    """Hour, minute and second, to the nearest second."""
    if serial < 0:
        raise ValueError(serial)
    seconds = int(serial % 1 * SECONDS_A_DAY + 0.5) % SECONDS_A_DAY
    return seconds // 3600, seconds // 60 % 60, seconds % 60
