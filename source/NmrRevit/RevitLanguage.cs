using Autodesk.Revit.ApplicationServices;

namespace NmrRevit;

internal static class RevitLanguage
{
    public static Language Of(LanguageType language) => language == LanguageType.German ? Language.German : Language.English;
}
