' Starts and stops Python through xlwings' DLL, whose name the installer fills in.
Option Explicit
Option Private Module

Private Declare PtrSafe Function LoadLibraryW Lib "kernel32" (ByVal path As LongPtr) As LongPtr
#If Win64 Then
Private Declare PtrSafe Function XLPyDLLActivateAuto Lib "xlwings64-$XLWINGS.dll" (ByRef result As Variant, ByVal config As String, ByVal mode As Long) As Long
Private Const DLL_SETTING As String = "dll64"
#Else
Private Declare PtrSafe Function XLPyDLLActivateAuto Lib "xlwings32-$XLWINGS.dll" (ByRef result As Variant, ByVal config As String, ByVal mode As Long) As Long
Private Const DLL_SETTING As String = "dll32"
#End If

Public Function XlcalcStart() As Object
    Dim started As Variant, path As String
    path = XlcalcSetting(DLL_SETTING)
    If LoadLibraryW(StrPtr(path)) = 0 Then Err.Raise vbObjectError + 2, "xlcalc", "Cannot load " & path
    If XLPyDLLActivateAuto(started, XlcalcSetting("command"), 1) <> 0 Then
        Err.Raise vbObjectError + 3, "xlcalc", CStr(started)
    End If
    Set XlcalcStart = started
End Function

Public Sub XlcalcStop()
    Dim unused As Variant
    On Error Resume Next
    XLPyDLLActivateAuto unused, XlcalcSetting("command"), -1
End Sub
