' Paths and words are kept in the add-in's own sheet: VBA source cannot hold Cyrillic.
Option Explicit
Option Private Module

Public Function XlcalcRows() As Variant
    XlcalcRows = ThisWorkbook.Worksheets(1).UsedRange.Value2
End Function

Public Function XlcalcSetting(ByVal key As String) As String
    Dim sheet As Object, i As Long
    Set sheet = ThisWorkbook.Worksheets(1)
    For i = 1 To sheet.UsedRange.Rows.Count
        If sheet.Cells(i, 1).Value2 = key Then
            XlcalcSetting = sheet.Cells(i, 2).Value2
            Exit Function
        End If
    Next
End Function
