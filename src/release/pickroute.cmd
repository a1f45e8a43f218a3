@echo off
rem Runs pickroute. JAVA_HOME chooses the JVM and JAVA_OPTS adds to its options, such as -Xmx8g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
"%JAVA%" -XX:MaxRAMPercentage=50 -Xlog:disable -Xlog:all=warning:stderr %JAVA_OPTS% -jar "%~dp0lib\pickroute.jar" %*
if %ERRORLEVEL% equ 9009 echo pickroute: needs Java 17 or newer, on the PATH or in JAVA_HOME 1>&2
exit /b %ERRORLEVEL%
