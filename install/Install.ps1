<#
.SYNOPSIS
Copies one year's build of the add-in into the current user's Revit add-in folder.

.DESCRIPTION
Build first, for example with: dotnet build source/NmrRevit -c Release.R25
Revit must be closed. This script has not yet been run on Windows.

.EXAMPLE
powershell -ExecutionPolicy Bypass -File install\Install.ps1 -Year 2025
#>
param(
    [Parameter(Mandatory = $true)]
    [ValidateSet(2025, 2026, 2027)]
    [int] $Year
)

$ErrorActionPreference = 'Stop'
$root = Split-Path -Parent $PSScriptRoot
$configuration = "Release.R$($Year - 2000)"
$build = Join-Path $root "source\NmrRevit\bin\$configuration"
$addIns = Join-Path $env:APPDATA "Autodesk\Revit\Addins\$Year"
$target = Join-Path $addIns 'NmrRevit'

# Only a build against the real packages has the Toolkit beside it.
foreach ($file in 'NmrRevit.dll', 'Nice3point.Revit.Toolkit.dll') {
    if (-not (Test-Path -LiteralPath (Join-Path $build $file))) {
        throw "$file is missing in / fehlt in $build. Build it with / Erstellen mit: dotnet build source/NmrRevit -c $configuration"
    }
}
if (Get-Process -Name Revit -ErrorAction SilentlyContinue) {
    throw 'Close Revit first. / Bitte zuerst Revit beenden.'
}

if (Test-Path -LiteralPath $target) {
    Remove-Item -LiteralPath $target -Recurse -Force
}
New-Item -ItemType Directory -Path $addIns -Force | Out-Null
Copy-Item -LiteralPath $build -Destination $target -Recurse
Copy-Item -LiteralPath (Join-Path $root 'NmrRevit.addin') -Destination $addIns -Force
Write-Output "Installed in / Installiert in $target"
