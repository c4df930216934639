Option Explicit

Private WithEvents host As Application

Private Sub Workbook_Open()
    Dim book As Object
    On Error Resume Next
    Set host = Application
    For Each book In Application.Workbooks
        XlcalcRepairBook book
    Next
    ' Later, so that the help never holds up a calculation.
    Application.OnTime Now + TimeSerial(0, 0, 1), "'" & ThisWorkbook.Name & "'!XlcalcRegisterHelp"
End Sub

Private Sub host_WorkbookOpen(ByVal Wb As Workbook)
    XlcalcRepairBook Wb
End Sub
