' The ribbon's buttons: save a copy, hand it to Python, show or open what comes back.
Option Explicit
Option Private Module

Public Sub XlcalcClick(ByVal control As Object)
    XlcalcPerform control.Tag
End Sub

Public Sub XlcalcPerform(ByVal action As String)
    Dim copyPath As String, original As String, cell As String, reply As Variant, cause As String
    Dim answer As String, part As Variant
    On Error GoTo failed
    Application.StatusBar = XlcalcSetting("working")
    If action = "restart" Then
        Restart
    ElseIf NeedsWorkbook(action) And ActiveWorkbook Is Nothing Then
        MsgBox XlcalcSetting("no_workbook"), vbInformation, "xlcalc"
    Else
        If NeedsWorkbook(action) Then
            copyPath = SavedCopy(ActiveWorkbook)
            If ActiveWorkbook.Path <> "" Then original = ActiveWorkbook.FullName
        End If
        If action = "why" Or action = "size" Then cell = SelectedCell()
        Do
            reply = XlcalcAsk("perform", Array(action, XlcalcSetting("language"), copyPath, original, cell, answer))
            If reply(3) = "" Then Exit Do
            answer = Trim$(InputBox(reply(3), "xlcalc", answer))
        Loop While answer <> ""
        If reply(1) <> "" Then XlcalcRepairBook Workbooks.Add(reply(1))
        For Each part In Split(reply(0), Chr$(12))
            MsgBox part, vbInformation, "xlcalc"
        Next
        If reply(2) <> "" Then CreateObject("Shell.Application").ShellExecute reply(2)
    End If
    TidyUp copyPath
    Exit Sub
failed:
    cause = Err.Description
    TidyUp copyPath
    MsgBox XlcalcSetting("failed") & vbLf & cause, vbExclamation, "xlcalc"
End Sub

Private Function NeedsWorkbook(ByVal action As String) As Boolean
    NeedsWorkbook = action = "size" Or action = "note" Or action = "why" Or Left$(action, 5) = "from:"
End Function

' A chart sheet has no selected cell.
Private Function SelectedCell() As String
    On Error Resume Next
    SelectedCell = "'" & Replace(ActiveCell.Worksheet.Name, "'", "''") & "'!" & ActiveCell.Address(False, False)
End Function

Private Function SavedCopy(ByVal book As Object) As String
    Dim ending As String
    ending = ".xlsx"
    If book.Path <> "" Then ending = Mid$(book.Name, InStrRev(book.Name, "."))
    SavedCopy = Environ$("TEMP") & "\xlcalc-" & CLng(Timer * 100) & ending
    book.SaveCopyAs SavedCopy
End Function

Private Sub Restart()
    Dim book As Object
    XlcalcStop
    XlcalcForget
    XlcalcAsk "respell", Array("")
    For Each book In Workbooks
        XlcalcRepairBook book
    Next
    Application.CalculateFull
    MsgBox XlcalcSetting("restarted"), vbInformation, "xlcalc"
End Sub

Private Sub TidyUp(ByVal copyPath As String)
    On Error Resume Next
    Application.StatusBar = False
    If copyPath <> "" Then Kill copyPath
End Sub
