@echo off
rem Runs cems. JAVA_HOME picks the Java, and CEMS_JAVA_OPTS adds JVM flags such as -Xmx8g.
setlocal
set "CEMS_JAVA=java"
if defined JAVA_HOME set "CEMS_JAVA=%JAVA_HOME%\bin\java"
set "CEMS_HEAP=-XX:+UseSerialGC -Xms320m -Xmn96m"
rem As in bin/cems, sizes and a collector of the user's own replace ours. The limit stays, since a later flag wins.
set "CEMS_OWN=- %CEMS_JAVA_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% %_JAVA_OPTIONS%"
set "CEMS_OWN=%CEMS_OWN:"=%"
if not "%CEMS_OWN:-Xm=%"=="%CEMS_OWN%" set "CEMS_HEAP=-XX:+UseSerialGC"
for %%C in (Serial Parallel G1 Z Shenandoah Epsilon) do call :collector %%C
"%CEMS_JAVA%" -Xlog:disable -XX:-UsePerfData -XX:MaxRAMPercentage=75 -Dsun.misc.unsafe.memory.access=allow %CEMS_HEAP% %CEMS_JAVA_OPTS% -jar "%~dp0..\lib\cems.jar" %*
exit /b %ERRORLEVEL%

:collector
call set "CEMS_REST=%%CEMS_OWN:+Use%1GC=%%"
if not "%CEMS_REST%"=="%CEMS_OWN%" set "CEMS_HEAP="
exit /b
