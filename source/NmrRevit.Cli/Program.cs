using System.Text;
using NmrRevit.Cli;

// Windows consoles start in a code page without Ø, ² and Greek letters.
Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
return CommandLine.Run(args, Console.Out, Console.Error);
