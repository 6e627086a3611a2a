namespace NmrRevit.Cli;

internal static class ExitCode
{
    public const int Passed = 0;

    /// <summary>One or more members don't pass, or there is none; or a table of tests has bad rows.</summary>
    public const int NotPassed = 1;

    /// <summary>There is no result, and no output was touched.</summary>
    public const int Refused = 2;
}
