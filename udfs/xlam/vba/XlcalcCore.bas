' Carries a worksheet call to Python and its result back.
Option Explicit
Option Private Module

Private Const MOST_REMEMBERED As Long = 5000
Private Const MANY_ROWS As Long = 10000

Private server As Object
Private startFailed As Boolean
Private remembered As Object

' given: the function's name, then its arguments.
Public Function XlcalcCall(ByVal given As Variant) As Variant
    Dim args() As Variant, key As String, i As Long, result As Variant
    On Error GoTo unreadable
    ReDim args(0 To UBound(given))
    For i = 0 To UBound(given)
        If IsObject(given(i)) Then
            args(i) = ValuesOf(given(i))
        ElseIf Not IsMissing(given(i)) Then
            args(i) = given(i)
        End If
        key = key & KeyOf(args(i))
    Next

    On Error GoTo down
    If remembered Is Nothing Then Set remembered = CreateObject("Scripting.Dictionary")
    If Not remembered.Exists(key) Then
        result = WithErrors(XlcalcAsk("call", args))
        If remembered.Count >= MOST_REMEMBERED Then remembered.RemoveAll
        remembered.Add key, result
    End If
    XlcalcCall = remembered.Item(key)
    Exit Function
unreadable:
    XlcalcCall = CVErr(2015)
    Exit Function
down:
    Set server = Nothing
    XlcalcCall = CVErr(2042)
End Function

Public Function XlcalcJoin(ByVal first As Variant, ByVal rest As Variant) As Variant
    Dim joined() As Variant, i As Long, size As Long
    size = UBound(first) + 1
    ReDim joined(0 To size + UBound(rest))
    For i = 0 To size - 1
        If IsObject(first(i)) Then Set joined(i) = first(i) Else joined(i) = first(i)
    Next
    For i = 0 To UBound(rest)
        If IsObject(rest(i)) Then Set joined(size + i) = rest(i) Else joined(size + i) = rest(i)
    Next
    XlcalcJoin = joined
End Function

Public Function XlcalcAsk(ByVal entry As String, ByVal args As Variant) As Variant
    If server Is Nothing Then
        ' A start may block for two minutes, so a failed one is not tried again for each cell.
        If startFailed Then Err.Raise vbObjectError + 1, "xlcalc", "Python did not start."
        startFailed = True
        Set server = XlcalcStart()
        startFailed = False
    End If
    XlcalcAsk = server.CallUDF("xlcalc.udfs.xlam.server", entry, args)
End Function

Public Sub XlcalcForget()
    Set server = Nothing
    Set remembered = Nothing
    startFailed = False
End Sub

Private Function ValuesOf(ByVal source As Object) As Variant
    Dim used As Object, usedRows As Long
    ' Value2 would give the first area alone, and so a wrong number.
    If source.Areas.Count > 1 Then Err.Raise 13
    If source.Rows.Count > MANY_ROWS Then
        Set used = source.Worksheet.UsedRange
        usedRows = used.Row + used.Rows.Count - source.Row
        If usedRows < 1 Then usedRows = 1
        If usedRows < source.Rows.Count Then Set source = source.Resize(usedRows)
    End If
    ValuesOf = source.Value2
End Function

' Different arguments never share a key: text carries its length, and a number what CStr rounds away.
Private Function KeyOf(ByVal given As Variant) As String
    Dim part As Variant, digits As String
    If IsArray(given) Then
        KeyOf = "{" & Dimensions(given) & "," & (UBound(given) - LBound(given)) & ":"
        For Each part In given
            KeyOf = KeyOf & KeyOf(part)
        Next
        KeyOf = KeyOf & "}"
    ElseIf IsEmpty(given) Then
        KeyOf = ";"
    ElseIf VarType(given) = vbString Then
        KeyOf = "t" & Len(given) & ":" & given
    ElseIf VarType(given) = vbDouble Then
        digits = CStr(given)
        KeyOf = "n" & digits & " " & CStr(given - CDbl(digits)) & ";"
    Else
        KeyOf = "v" & VarType(given) & ":" & CStr(given) & ";"
    End If
End Function

Private Function Dimensions(ByVal given As Variant) As Long
    Dim last As Long
    Dimensions = 1
    On Error GoTo flat
    last = UBound(given, 2)
    Dimensions = 2
flat:
End Function

' COM cannot carry an error out of Python, so it arrives as "#ERR:" and its number.
Private Function WithErrors(ByVal result As Variant) As Variant
    Dim i As Long, j As Long
    If Not IsArray(result) Then
        If VarType(result) = vbString Then
            If result Like "[#]ERR:20##" Then result = CVErr(CLng(Mid$(result, 6)))
        End If
    ElseIf Dimensions(result) = 1 Then
        For i = LBound(result) To UBound(result)
            result(i) = WithErrors(result(i))
        Next
    Else
        For i = LBound(result, 1) To UBound(result, 1)
            For j = LBound(result, 2) To UBound(result, 2)
                result(i, j) = WithErrors(result(i, j))
            Next
        Next
    End If
    WithErrors = result
End Function
