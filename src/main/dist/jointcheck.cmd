@echo off
rem Runs jointcheck. JOINTCHECK_OPTS holds further options for Java, such as -Xmx4g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "TUNING=-XX:+IgnoreUnrecognizedVMOptions -XX:+UseSerialGC -XX:MaxInlineLevel=4 -XX:FreqInlineSize=60 -XX:InlineSmallCode=600"
"%JAVA%" %TUNING% "-Djointcheck.rules=%~dp0rules" %JOINTCHECK_OPTS% -jar "%~dp0jointcheck.jar" %*
if %ERRORLEVEL% equ 9009 (
    echo jointcheck: needs Java 17 or later; put it on the PATH or set JAVA_HOME 1>&2
    exit /b 2
)
exit /b %ERRORLEVEL%
