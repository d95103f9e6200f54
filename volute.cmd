@echo off
rem Runs Volute, and builds it first if the jar is missing. After changing the sources, run: mvn package
setlocal
set "VOLUTE_JAR=%~dp0target\volute.jar"
if exist "%VOLUTE_JAR%" goto run
echo Building Volute, which needs a JDK and Maven. The first build takes a few minutes. 1>&2
call mvn -B -ntp -f "%~dp0pom.xml" -Dmaven.test.skip -pl fmu-source/cli -am package 1>&2
if errorlevel 1 exit /b 1
:run
"%~dp0fmu-source\cli\src\package\bin\volute.cmd" %*
