@echo off
rem Runs Volute. It needs only Java 17 or newer.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
if not defined VOLUTE_JAR if exist "%~dp0lib\volute.jar" set "VOLUTE_JAR=%~dp0lib\volute.jar"
if not defined VOLUTE_JAR set "VOLUTE_JAR=%~dp0..\lib\volute.jar"
"%JAVA%" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -jar "%VOLUTE_JAR%" %*
set "RESULT=%ERRORLEVEL%"
if "%RESULT%"=="9009" echo volute: cannot find Java. Install Java 17 or newer, or set JAVA_HOME to it. 1>&2
exit /b %RESULT%
