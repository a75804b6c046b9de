@echo off
title Preisblatt
"%~dp0programm\node.exe" "%~dp0programm\dist\cli.js" start --lang de --choose %*
if errorlevel 1 pause
