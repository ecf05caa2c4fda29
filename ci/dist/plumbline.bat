@echo off
rem Runs the plumbline command from the jars that came with this file.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:MaxRAMPercentage=75 %JAVA_OPTS% -jar "%~dp0@JARS@\plumbline-cli-@VERSION@.jar" %*
exit /b %ERRORLEVEL%
