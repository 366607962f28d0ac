@echo off
rem Runs Evenhand. JAVA_HOME chooses the JDK. JAVA_OPTS is passed to it, for instance: set JAVA_OPTS=-Xmx8g
setlocal DisableDelayedExpansion

set "EVENHAND_JAVA=java.exe"
if defined JAVA_HOME set "EVENHAND_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME if not exist "%EVENHAND_JAVA%" goto noJava
if not defined JAVA_HOME where /q java.exe || goto noJava

rem Evenhand writes UTF-8, so the console is switched to it for the run.
set "EVENHAND_PAGE="
for /f "tokens=2 delims=:." %%p in ('chcp 2^>nul') do set "EVENHAND_PAGE=%%p"
if defined EVENHAND_PAGE chcp 65001 >nul <nul

"%EVENHAND_JAVA%" %JAVA_OPTS% -jar "%~dp0..\lib\evenhand.jar" %*
set "EVENHAND_CODE=%ERRORLEVEL%"

if defined EVENHAND_PAGE chcp %EVENHAND_PAGE% >nul <nul
exit /b %EVENHAND_CODE%

:noJava
echo Error: Java was not found. Install Java 17 or later, or point JAVA_HOME at it. 1>&2
exit /b 2
