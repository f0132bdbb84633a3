# Give this folder's Semcolor a Start menu entry and the .semcolor file type, for this user.
# The folder stays where it is. `install.ps1 -Remove` undoes it.
param([switch]$Remove)
$ErrorActionPreference = 'Stop'

$program = Join-Path $PSScriptRoot 'semcolor.exe'
$shortcut = Join-Path ([Environment]::GetFolderPath('Programs')) 'Semcolor.lnk'
$classes = 'HKCU:\Software\Classes'

if ($Remove) {
    Remove-Item -LiteralPath $shortcut, "$classes\.semcolor", "$classes\Semcolor.Project" `
        -Recurse -ErrorAction SilentlyContinue
    Write-Output "Semcolor is out of your Start menu. You can delete $PSScriptRoot."
    return
}

New-Item "$classes\.semcolor" -Force -Value 'Semcolor.Project' | Out-Null
New-Item "$classes\Semcolor.Project" -Force -Value 'Semcolor project' | Out-Null
New-Item "$classes\Semcolor.Project\DefaultIcon" -Force -Value "`"$program`",0" | Out-Null
New-Item "$classes\Semcolor.Project\shell\open\command" -Force -Value "`"$program`" `"%1`"" | Out-Null

$link = (New-Object -ComObject WScript.Shell).CreateShortcut($shortcut)
$link.TargetPath = $program
$link.Save()
Write-Output "Semcolor is in your Start menu. If you move $PSScriptRoot, run this again."
