@echo off
rem Starts the workbench if given nothing or one model, and otherwise a command.
rem SPAREHAWK_OPTS may hold further Java options, such as -Xmx4g.
setlocal DisableDelayedExpansion
rem Java and Eclipse take the folder for a URL, where these have a meaning.
set "folder=%~dp0"
for /f "delims=#%%" %%P in ("%~dp0") do if not "%%P"=="%~dp0" goto misplaced
if not "%folder:!\=%"=="%folder%" goto misplaced
set "found="
if defined JAVA_HOME call :try "%JAVA_HOME%"
for %%J in (java.exe) do if not "%%~$PATH:J"=="" call :try "%%~dp$PATH:J.."
for %%V in (Java "Eclipse Adoptium" Microsoft Zulu "Amazon Corretto" BellSoft) do (
  for /d %%D in ("%ProgramFiles%\%%~V\*") do call :try "%%~D"
)
if not defined found (
  echo Sparehawk needs Java of release 21 or later, and found none. 1>&2
  echo Install one, or set JAVA_HOME to its folder. 1>&2
  if "%~1"=="" pause
  exit /b 1
)
for %%L in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "launcher=%%~L"
set "common=-Djava.awt.headless=true -XX:MaxRAMPercentage=50 -Xss8m -Dlog4j2.loggerContextFactory=org.apache.logging.log4j.simple.SimpleLoggerContextFactory -Dlog4j2.simplelogLevel=OFF"

if "%~1"=="" goto workbench
if /i "%~x1"==".fleet" if "%~2"=="" goto workbench
"%found%\bin\java.exe" %common% -XX:+UseSerialGC %SPAREHAWK_OPTS% -jar "%launcher%" -nosplash -data @noDefault -application org.sparehawk.cli.application %*
exit /b %errorlevel%

:workbench
start "Sparehawk" "%found%\bin\javaw.exe" %common% --enable-native-access=ALL-UNNAMED -XX:MaxGCPauseMillis=20 %SPAREHAWK_OPTS% -jar "%launcher%" -nosplash -data @noDefault %*
exit /b 0

:misplaced
echo Sparehawk cannot start from "%~dp0" 1>&2
echo Java and Eclipse misread a path with # or %% in it, or a folder that ends in !. Rename or move the folder. 1>&2
if "%~1"=="" pause
exit /b 1

rem Takes a folder, and keeps it if it is the first with a Java that is new enough.
:try
if defined found exit /b
if not exist "%~1\bin\java.exe" exit /b
if not exist "%~1\release" exit /b
for /f "usebackq tokens=1,2 delims==.+-" %%A in ("%~1\release") do if "%%A"=="JAVA_VERSION" set "release=%%B"
if not defined release exit /b
set release=%release:"=%
if %release% geq 21 set "found=%~1"
set "release="
exit /b
