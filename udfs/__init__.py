"""The live hosts: Excel and LibreOffice Calc."""
