@echo off
title Preisblatt
if not exist "%~dp0programm\node.exe" goto packed
"%~dp0programm\node.exe" "%~dp0programm\dist\cli.js" start --lang de %*
if errorlevel 1 pause
exit /b

:packed
echo Bitte entpacken Sie die ZIP-Datei zuerst: Rechtsklick, dann "Alle extrahieren".
pause
exit /b 2
