"""The rarer functions, which ironcalc calculates from plain values. It never sees the user's file."""

from typing import Any

from xlcalc.core.cells import ERROR_CODES, CellError, Grid
from xlcalc.sheet import words
from xlcalc.sheet.address import range_name
from xlcalc.sheet.dates import DAYS_1900_TO_1904
from xlcalc.sheet.library.declaring import Signature, form
from xlcalc.sheet.ranges import Range, Union, filled, flat, to_grid
from xlcalc.sheet.values import NUM, cannot, check_size, conventions, to_scalar, unsupported

# By their parameters, in the letters of `declaring`; those after `|` are optional, and `d` is a date.
_FUNCTIONS = {
    "n": "ACOT ACOTH COTH CSC CSCH SEC SECH SQRTPI FACTDOUBLE GAMMA GAMMALN GAMMALN.PRECISE GAUSS PHI FISHER "
    "FISHERINV MUNIT",
    "n|n": "DELTA GESTEP ROMAN DEC2BIN DEC2HEX DEC2OCT",
    "nn": "BESSELI BESSELJ BESSELK BESSELY BITAND BITOR BITXOR BITLSHIFT BITRSHIFT COMBIN COMBINA PERMUT "
    "PERMUTATIONA CHIDIST CHIINV CHISQ.DIST.RT CHISQ.INV CHISQ.INV.RT T.DIST.2T T.DIST.RT T.INV T.INV.2T "
    "TINV EFFECT NOMINAL",
    "nn|n": "BASE",
    "nn|t": "COMPLEX",
    "nnb": "CHISQ.DIST EXPON.DIST EXPONDIST POISSON POISSON.DIST T.DIST",
    "nnn": "BINOM.INV CRITBINOM CONFIDENCE CONFIDENCE.NORM CONFIDENCE.T F.DIST.RT F.INV F.INV.RT FDIST FINV "
    "GAMMA.INV GAMMAINV LOGINV LOGNORM.INV LOGNORMDIST NEGBINOMDIST STANDARDIZE TDIST SLN "
    "PDURATION RRI",
    "nnnb": "BINOM.DIST BINOMDIST F.DIST GAMMA.DIST GAMMADIST LOGNORM.DIST NEGBINOM.DIST "
    "WEIBULL WEIBULL.DIST",
    "nnn|nn": "BETADIST BETA.INV BETAINV FV PV PMT NPER",
    "nnn|nnn": "RATE",
    "nnnb|nn": "BETA.DIST",
    "nnnn": "HYPGEOMDIST SYD",
    "nnnn|n": "DB DDB",
    "nnnn|nn": "IPMT PPMT",
    "nnnnb": "HYPGEOM.DIST",
    "nnng": "SERIESSUM",
    "ntt": "CONVERT",
    "t": "ARABIC BIN2DEC HEX2DEC OCT2DEC",
    "tn": "DECIMAL",
    "v": "IMABS IMAGINARY IMARGUMENT IMCONJUGATE IMCOS IMEXP IMLN IMREAL IMSIN IMSQRT",
    "vv": "IMDIV IMPOWER IMSUB",
    "*r": "AVEDEV DEVSQ GCD LCM GEOMEAN HARMEAN KURT SKEW SKEW.P MULTINOMIAL STDEVA STDEVPA VARA VARPA "
    "IMPRODUCT IMSUM",
    "n*r": "NPV",
    "g": "MDETERM MINVERSE",
    "gg": "CORREL PEARSON RSQ SLOPE INTERCEPT STEYX COVAR COVARIANCE.P COVARIANCE.S SUMX2MY2 SUMX2PY2 "
    "SUMXMY2 FREQUENCY CHISQ.TEST CHITEST F.TEST FTEST",
    "ngg": "FORECAST FORECAST.LINEAR",
    "ggnn": "T.TEST TTEST",
    "g|n": "IRR",
    "gn": "TRIMMEAN",
    "gn|n": "PERCENTRANK PERCENTRANK.INC PERCENTRANK.EXC Z.TEST ZTEST",
    "gnn": "MIRR",
    "g|Gbb": "LINEST LOGEST",
    "g|GGb": "TREND GROWTH",
    "gvg": "DAVERAGE DCOUNT DCOUNTA DGET DMAX DMIN DPRODUCT DSUM",
    "d": "ISOWEEKNUM",
    "d|n": "WEEKNUM",
    "ddt": "DATEDIF",
    "dd|b": "DAYS360",
    "dd|n": "YEARFRAC",
    "dd|D": "NETWORKDAYS",
    "dd|VD": "NETWORKDAYS.INTL",
    "dn|D": "WORKDAY",
    "dn|VD": "WORKDAY.INTL",
}
_DATES_AS_NUMBERS = str.maketrans("dD", "nG", "|")
_LARGEST_ARRAY = 200_000
_LARGEST_UNIT_MATRIX = 1_000


def _declare(name: str, parameters: str) -> None:
    kinds = parameters.replace("|", "")
    dates = [at for at, kind in enumerate(kinds) if kind in "dD"]

    def body(*args: Any) -> Any:
        shift = DAYS_1900_TO_1904 if conventions.get().is_1904 else 0
        result = _calculate(name, [_later(arg, shift) if at in dates else arg for at, arg in enumerate(args)])
        return _later(result, -shift) if name.startswith("WORKDAY") else result

    required = len(parameters.partition("|")[0].replace("*", ""))
    defaults = (None,) * (len(kinds) - required)
    form(name)(Signature(body, parameters.translate(_DATES_AS_NUMBERS), required, defaults).compile)


def _later(value: Any, days: int) -> Any:
    if type(value) is tuple:
        return tuple(_later(item, days) for item in value)
    return value + days if type(value) is float else value


def _calculate(name: str, args: list[Any]) -> Any:
    import ironcalc

    if name == "MUNIT" and args[0] > _LARGEST_UNIT_MATRIX:
        size = {"rows": args[0], "columns": args[0]}
        raise cannot("#NUM!", words.ARRAY_TOO_LARGE, limit=_LARGEST_UNIT_MATRIX**2, **size)
    while args and args[-1] is None and name[:2] != "IM":
        args.pop()
    scratch = ironcalc.create("scratch", "en", "UTC", "en")
    scratch.add_sheet("v")
    spellings, top = [], 1
    for arg in args:
        if type(arg) in (float, bool) or arg is None:
            spellings.append("" if arg is None else repr(arg).upper())
            continue
        grid = _block(arg)
        _lay_out(scratch, grid, top)
        spellings.append(f"v!{range_name(top, 1, top + len(grid) - 1, len(grid[0]))}")
        top += len(grid)
    try:
        scratch.set_user_input(0, 1, 1, f"={name}({','.join(spellings)})")
        scratch.evaluate()
    except BaseException as error:
        if isinstance(error, KeyboardInterrupt | SystemExit | MemoryError):
            raise
        raise unsupported(name) from None  # A panic in ironcalc is no Exception.
    _, height, _, width = scratch.get_sheet_dimensions(0)

    def cell(row: int, column: int) -> Any:
        value = scratch.get_cell_value(0, row, column)
        if scratch.get_cell_type(0, row, column) != ironcalc.CellType.ErrorValue:
            return NUM if type(value) is float and value - value != 0 else value
        if value not in ERROR_CODES or value == "#NAME?":
            raise unsupported(name)
        return CellError(str(value))

    rows = tuple(tuple(cell(row + 1, column + 1) for column in range(width)) for row in range(height))
    return rows[0][0] if height == width == 1 else rows


def _block(arg: Any) -> Grid:
    grid = tuple(zip(filled(arg))) or ((None,),) if type(arg) in (Range, Union) else to_grid(arg)
    check_size(len(grid), len(grid[0]), _LARGEST_ARRAY)
    for cell in flat(grid):
        to_scalar(cell)
    return grid


def _lay_out(scratch: Any, grid: Grid, top: int) -> None:
    setters = {
        float: scratch.update_cell_with_number,
        str: scratch.update_cell_with_text,
        bool: scratch.update_cell_with_bool,
    }
    for row, cells in enumerate(grid, top):
        for column, cell in enumerate(cells, 1):
            if type(cell) in setters:
                setters[type(cell)](1, row, column, cell)


for _parameters, _names in _FUNCTIONS.items():
    for _name in _names.split():
        _declare(_name, _parameters)
