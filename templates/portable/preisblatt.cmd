@echo off
"%~dp0programm\node.exe" "%~dp0programm\dist\cli.js" %*
exit /b %errorlevel%
