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

rem The JVM logs to standard output unless told not to, which would spoil --json.
set "EVENHAND_FLAGS=-Xlog:disable -XX:+DisplayVMOutputToStderr -XX:-UsePerfData"

rem A search is tuned as in lib/launch.sh. Its collector is set only where no variable could name another.
set "EVENHAND_SEARCH="
for %%c in (solve repair count batch serve) do if "%~1"=="%%c" set "EVENHAND_SEARCH=-XX:FreqInlineSize=60 -XX:InlineSmallCode=500 -XX:MaxInlineLevel=6 -XX:Tier3BackEdgeThreshold=1000 -XX:Tier0BackedgeNotifyFreqLog=7"
set "EVENHAND_GC="
if defined EVENHAND_SEARCH set "EVENHAND_GC=-XX:+UseParallelGC"
for %%v in (JAVA_OPTS JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS) do if defined %%v set "EVENHAND_GC="

"%EVENHAND_JAVA%" %EVENHAND_FLAGS% %EVENHAND_GC% %EVENHAND_SEARCH% %JAVA_OPTS% -jar "%~dp0..\lib\evenhand.jar" %*
set "EVENHAND_CODE=%ERRORLEVEL%"

if defined EVENHAND_PAGE chcp %EVENHAND_PAGE% >nul <nul
exit /b %EVENHAND_CODE%

:noJava
echo Error: Java was not found. Install Java 17 or later, or point JAVA_HOME at it. 1>&2
exit /b 2
