@echo off
rem Runs the tactus command from an unpacked release. JVM options go in JDK_JAVA_OPTIONS.
setlocal DisableDelayedExpansion

call :find_jar
if not exist "%TACTUS_JAR%" goto no_jar

if defined JAVA_HOME goto java_home
for %%j in (java.exe) do set "TACTUS_JAVA=%%~$PATH:j"
if not defined TACTUS_JAVA goto no_java
goto run

:java_home
set "TACTUS_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if not exist "%TACTUS_JAVA%" goto bad_java_home

:run
"%TACTUS_JAVA%" -jar "%TACTUS_JAR%" %*
exit /b %ERRORLEVEL%

rem Outside a subroutine, cmd gives the wrong folder for a script named in quotes and found on the PATH.
:find_jar
set "TACTUS_JAR=%~dp0..\lib\tactus.jar"
exit /b 0

:no_jar
>&2 echo tactus: no ..\lib\tactus.jar beside this script; put its folder on the PATH instead of copying it
exit /b 1

:no_java
>&2 echo tactus: no java on the PATH; install Java 17 or later, or set JAVA_HOME
exit /b 1

:bad_java_home
>&2 echo tactus: JAVA_HOME has no bin\java.exe; point it at Java 17 or later, or unset it
exit /b 1
