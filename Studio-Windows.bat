@echo off
rem Double-click to open the studio. The first time, this installs uv and Apsides.
rem A course's folder may be dropped on this file.
setlocal DisableDelayedExpansion
chcp 65001 >nul
title Apsides
if not exist "%~dp0tools\launch.py" goto zipped
call :find_uv
if defined UV goto start

echo Installation de uv, qui fournit Python. / Installing uv, which brings Python.
winget install --id astral-sh.uv -e --source winget
call :find_uv
if defined UV goto start
echo.
echo Installez uv comme l'explique cette page, puis relancez ce fichier.
echo Install uv as this page says, then run this file again.
echo https://docs.astral.sh/uv/getting-started/installation/
goto failed

:zipped
echo Faites un clic droit sur le fichier ZIP, puis "Extraire tout", et lancez ce fichier depuis le dossier obtenu.
echo Right-click the ZIP file, choose "Extract All", and run this file from the new folder.
goto failed

:start
rem All the arguments, since cmd splits a folder's name at a comma.
"%UV%" run "%~dp0tools\launch.py" %*
if "%errorlevel%"=="0" exit /b 0

:failed
pause
exit /b 1

:find_uv
rem A window's PATH does not learn of what was just installed, so the usual folders are searched too.
set "UV="
set "PACKAGE=%LOCALAPPDATA%\Microsoft\WinGet\Packages\astral-sh.uv_Microsoft.Winget.Source_8wekyb3d8bbwe"
for %%F in ("%USERPROFILE%\.local\bin" "%LOCALAPPDATA%\Microsoft\WinGet\Links" "%PACKAGE%") do if exist "%%~F\uv.exe" set "UV=%%~F\uv.exe"
for %%F in (uv.exe) do if not "%%~$PATH:F"=="" set "UV=%%~$PATH:F"
exit /b 0
