@echo off
rem Starts Imprint's jar. JAVA_HOME chooses the Java, and JAVA_OPTS adds options for it.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "MEMORY=-XX:+UseParallelGC -XX:MaxRAMPercentage=50"
if defined JAVA_OPTS set "MEMORY="

rem Imprint writes UTF-8, so the console is switched to that for as long as it runs.
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "CODE_PAGE=%%p"
chcp 65001 <nul >nul
"%JAVA%" %MEMORY% %JAVA_OPTS% -jar "%~dp0..\lib\imprint.jar" %*
set "STATUS=%ERRORLEVEL%"
chcp %CODE_PAGE% <nul >nul
exit /b %STATUS%
