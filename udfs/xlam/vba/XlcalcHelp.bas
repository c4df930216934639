' Gives the function wizard its help. A row is: "help", name, category, description, each argument.
Option Explicit
Option Private Module

Public Sub XlcalcRegisterHelp()
    Dim table As Variant, i As Long
    On Error Resume Next
    table = XlcalcRows()
    Application.ScreenUpdating = False
    ' MacroOptions refuses a hidden workbook.
    ThisWorkbook.IsAddin = False
    For i = 1 To UBound(table, 1)
        If table(i, 1) = "help" Then
            Application.MacroOptions Macro:="'" & ThisWorkbook.Name & "'!" & table(i, 2), _
                Category:=table(i, 3), Description:=table(i, 4), ArgumentDescriptions:=XlcalcArgumentHelp(table, i)
        End If
    Next
    ThisWorkbook.IsAddin = True
    ThisWorkbook.Saved = True
    Application.ScreenUpdating = True
End Sub

Public Function XlcalcArgumentHelp(ByRef table As Variant, ByVal row As Long) As Variant
    Dim texts() As String, j As Long
    For j = 5 To UBound(table, 2)
        If IsEmpty(table(row, j)) Then Exit For
        ReDim Preserve texts(1 To j - 4)
        texts(j - 4) = table(row, j)
    Next
    XlcalcArgumentHelp = texts
End Function
