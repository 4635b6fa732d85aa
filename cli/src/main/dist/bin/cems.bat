@echo off
rem Runs cems. JAVA_HOME picks the Java, and CEMS_JAVA_OPTS adds JVM flags such as -Xmx8g.
setlocal
set "CEMS_JAVA=java"
if defined JAVA_HOME set "CEMS_JAVA=%JAVA_HOME%\bin\java"
set "CEMS_HEAP=-XX:+UseSerialGC -Xms320m -Xmn96m -XX:MaxRAMPercentage=75"
if defined CEMS_JAVA_OPTS set "CEMS_HEAP="
"%CEMS_JAVA%" -Xlog:disable -XX:-UsePerfData -Dsun.misc.unsafe.memory.access=allow %CEMS_HEAP% %CEMS_JAVA_OPTS% -jar "%~dp0..\lib\cems.jar" %*
exit /b %ERRORLEVEL%
