global using Autodesk.Revit.Exceptions;
// The double throws Revit's exceptions, never those of System.
global using ArgumentException = Autodesk.Revit.Exceptions.ArgumentException;
global using ArgumentOutOfRangeException = Autodesk.Revit.Exceptions.ArgumentOutOfRangeException;
global using InvalidOperationException = Autodesk.Revit.Exceptions.InvalidOperationException;
