"""The live hosts: Excel by xlwings (`excel`), our Excel add-in (`xlam`) and the Calc extension (`oxt`)."""
