@echo off
rem Runs irpkit from the unpacked archive.
setlocal

set "IRP_JAVA=java"
if defined JAVA_HOME set "IRP_JAVA=%JAVA_HOME%\bin\java"

rem The serial collector starts soonest. Java refuses two collectors.
set "IRP_COLLECTOR=-XX:+UseSerialGC"
set JAVA_OPTS 2>nul | findstr /r /c:"-XX:+Use.*GC" >nul && set "IRP_COLLECTOR="

"%IRP_JAVA%" --enable-native-access=ALL-UNNAMED %IRP_COLLECTOR% %JAVA_OPTS% -cp "%~dp0..\lib\*" org.irpkit.cli.Main %*
exit /b %ERRORLEVEL%
