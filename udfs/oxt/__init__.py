"""The LibreOffice extension `xlcalc.oxt`.

`component`, `link` and `commands` are copied into it and run in LibreOffice's own Python (3.8 or newer), so
they use the standard library alone. They reach xlcalc through a `worker` process in our interpreter.
"""
