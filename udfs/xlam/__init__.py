"""The Excel add-in `xlcalc.xlam`: our own VBA over xlwings' DLL and COM server."""
