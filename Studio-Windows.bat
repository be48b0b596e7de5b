@echo off
rem Double-click to open the studio. The first time, this installs uv and Apsides.
rem A course's folder may be dropped on this file.
setlocal
chcp 65001 >nul
title Apsides
set "PATH=%PATH%;%LOCALAPPDATA%\Microsoft\WinGet\Links;%USERPROFILE%\.local\bin"
if not exist "%~dp0tools\launch.py" goto zipped
where uv >nul 2>nul && goto start

echo Installation de uv, qui fournit Python. / Installing uv, which brings Python.
winget install --id astral-sh.uv -e --source winget
for /d %%F in ("%LOCALAPPDATA%\Microsoft\WinGet\Packages\astral-sh.uv*") do set "PATH=%PATH%;%%F"
where uv >nul 2>nul && goto start
echo Installez uv, puis relancez ce fichier. / Install uv, then run this file again.
echo https://docs.astral.sh/uv/getting-started/installation/
goto failed

:zipped
echo Faites un clic droit sur le fichier ZIP, puis "Extraire tout", et lancez ce fichier depuis le dossier obtenu.
echo Right-click the ZIP file, choose "Extract All", and run this file from the new folder.
goto failed

:start
uv run "%~dp0tools\launch.py" %1 && exit /b 0

:failed
pause
exit /b 1
