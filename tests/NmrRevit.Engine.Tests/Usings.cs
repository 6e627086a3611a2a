global using NmrRevit.Engine.Materials;
global using NmrRevit.Engine.Members;
global using NmrRevit.Engine.Results;
global using static NmrRevit.Engine.Tests.Examples;
