@echo off
rem Runs irpkit from the unpacked archive.
setlocal

set "IRP_JAVA=java"
if defined JAVA_HOME set "IRP_JAVA=%JAVA_HOME%\bin\java"

rem With less inlining and earlier compilation, a search is up to speed within its first second.
set "IRP_COMPILER=-XX:FreqInlineSize=60 -XX:InlineSmallCode=500 -XX:LoopUnrollLimit=0 -XX:CompileThresholdScaling=0.3"

rem The serial collector starts soonest. Java refuses two collectors.
set "IRP_COLLECTOR=-XX:+UseSerialGC"
set JAVA_OPTS 2>nul | findstr /r /c:"-XX:+Use.*GC" >nul && set "IRP_COLLECTOR="

set "IRP_CLASSES=%~dp0..\lib\*"
if defined CLASSPATH set "IRP_CLASSES=%IRP_CLASSES%;%CLASSPATH%"

"%IRP_JAVA%" --enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow %IRP_COMPILER% %IRP_COLLECTOR% %JAVA_OPTS% -cp "%IRP_CLASSES%" org.irpkit.cli.Main %*
exit /b %ERRORLEVEL%
