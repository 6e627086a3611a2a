global using Autodesk.Revit.DB;
global using NmrRevit.Building.Geometry;
global using NmrRevit.Building.Model;
global using NmrRevit.Engine.Wording;
// Revit and the building model both have floors and walls. The plain name is Revit's.
global using Floor = Autodesk.Revit.DB.Floor;
global using ModelFloor = NmrRevit.Building.Model.Floor;
global using ModelWall = NmrRevit.Building.Model.Wall;
global using Wall = Autodesk.Revit.DB.Wall;
