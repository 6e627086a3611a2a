// Prints the rows of docs/validation.md that come from laboratory tests, so that anyone can reproduce them.
using NmrRevit.Documents;
using NmrRevit.Laboratory;

if (args is not [var folder])
{
    Console.Error.WriteLine("Give the folder with the tables of tests.");
    return 2;
}
try
{
    foreach (var row in ShearTests.Rows(folder).Concat(BendingTests.Rows(folder)).Concat(StrengtheningTests.Rows(folder)))
        Console.WriteLine(row);
    return 0;
}
catch (InputException refusal)
{
    Console.Error.WriteLine(refusal.Message);
    return 2;
}
