@echo off
rem Builds Inkstave's jar when it is missing or stale, then runs it. JAVA_OPTS goes to Java.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
powershell -NoProfile -ExecutionPolicy Bypass -File "%~dp0.mvn\build.ps1" 1>&2
if errorlevel 1 exit /b 1
"%JAVA%" %JAVA_OPTS% -jar "%~dp0backend\target\inkstave.jar" %*
exit /b %errorlevel%
