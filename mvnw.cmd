@echo off
rem Runs the Maven that .mvn\maven.ps1 finds or downloads.
setlocal
set "MAVEN="
for /f "usebackq delims=" %%m in (`powershell -NoProfile -ExecutionPolicy Bypass -File "%~dp0.mvn\maven.ps1"`) do set "MAVEN=%%m"
if not defined MAVEN exit /b 1
call "%MAVEN%" %*
exit /b %errorlevel%
