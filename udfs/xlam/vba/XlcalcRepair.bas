' Binds a workbook from another machine or host to this add-in.
Option Explicit
Option Private Module

Public Sub XlcalcRepairBook(ByVal book As Object)
    Dim sheet As Object
    ' A protected sheet or a locked link is left as it is.
    On Error Resume Next
    Relink book
    For Each sheet In book.Worksheets
        RepairSheet sheet
    Next
End Sub

Private Sub Relink(ByVal book As Object)
    Dim links As Variant, link As Variant
    links = book.LinkSources(1)
    If Not IsArray(links) Then Exit Sub
    For Each link In links
        If LCase$("\" & link) Like "*[\/]xlcalc.xlam" And LCase$(link) <> LCase$(ThisWorkbook.FullName) Then
            book.ChangeLink link, ThisWorkbook.FullName, 1
        End If
    Next
End Sub

' A name that Excel once failed to find stays broken until the formula is entered again.
Private Sub RepairSheet(ByVal sheet As Object)
    Dim cell As Object, prefixes As Variant
    prefixes = Split(XlcalcSetting("prefixes"), " ")
    For Each cell In sheet.UsedRange.SpecialCells(-4123, 16)
        If MayBeOurs(cell.Formula, prefixes) Then EnterAgain cell
    Next
End Sub

Private Function MayBeOurs(ByVal formula As String, ByVal prefixes As Variant) As Boolean
    Dim prefix As Variant
    For Each prefix In prefixes
        If InStr(1, formula, prefix, vbTextCompare) > 0 Then MayBeOurs = True
    Next
End Function

Private Sub EnterAgain(ByVal cell As Object)
    On Error GoTo skipped
    If Not IsError(cell.Value2) Then Exit Sub
    If CStr(cell.Value2) <> CStr(CVErr(2029)) Then Exit Sub
    If cell.HasArray Then
        cell.CurrentArray.FormulaArray = Respelt(cell.FormulaArray)
    ElseIf HasFormula2(cell) Then
        cell.Formula2 = Respelt(cell.Formula2)
    Else
        cell.Formula = Respelt(cell.Formula)
    End If
skipped:
End Sub

' Where Excel has Formula2, writing Formula would stop a table from spilling.
Private Function HasFormula2(ByVal cell As Object) As Boolean
    On Error Resume Next
    HasFormula2 = Len(cell.Formula2) > 0
End Function

Private Function Respelt(ByVal formula As String) As String
    Respelt = XlcalcAsk("respell", Array(formula))
End Function
