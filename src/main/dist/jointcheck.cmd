@echo off
rem Runs jointcheck. JOINTCHECK_OPTS holds further options for Java, such as -Xmx4g.
setlocal DisableDelayedExpansion

rem By its bare name, a java.exe or java.bat in the current folder would run first.
set "JAVA="
for %%J in (java.exe) do set "JAVA=%%~$PATH:J"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if not exist "%JAVA%" (
    echo jointcheck: needs Java 17 or later; put it on the PATH or set JAVA_HOME>&2
    exit /b 2
)

rem A Java that cannot start, as in too small a heap, would exit with 1: the code of a joint that fails.
if defined JOINTCHECK_OPTS "%JAVA%" -XX:+IgnoreUnrecognizedVMOptions %JOINTCHECK_OPTS% -version <nul >nul 2>&1 || (
    echo jointcheck: Java cannot start with the options in JOINTCHECK_OPTS>&2
    exit /b 2
)

rem The classic console would print colour codes as text.
if not defined WT_SESSION if not defined TERM set "NO_COLOR=1"

rem The output is UTF-8. Unless it is given nul, chcp swallows the standard input.
set "CHCP=%SystemRoot%\System32\chcp.com"
set "PAGE="
for /f "tokens=2 delims=:." %%P in ('%CHCP% ^<nul') do set "PAGE=%%P"
if defined PAGE %CHCP% 65001 <nul >nul

set "TUNING=-XX:+IgnoreUnrecognizedVMOptions -XX:+UseSerialGC -XX:MaxInlineLevel=4 -XX:FreqInlineSize=60 -XX:InlineSmallCode=600"
"%JAVA%" %TUNING% "-Djointcheck.rules=%~dp0rules" %JOINTCHECK_OPTS% -jar "%~dp0jointcheck.jar" %*
set "CODE=%ERRORLEVEL%"

if defined PAGE %CHCP% %PAGE% <nul >nul
exit /b %CODE%
