@echo off
rem Runs guideforcew, the Python script beside this file, on Windows. Commit this file.
setlocal
set "GUIDEFORCE_PYTHON=python"
python -I -c "import tomllib" >nul 2>nul && goto run
set "GUIDEFORCE_PYTHON=py -3"
py -3 -I -c "import tomllib" >nul 2>nul && goto run
>&2 echo guideforcew: no Python found: install Python 3.11 or later and put it on PATH
exit /b 2

:run
%GUIDEFORCE_PYTHON% -I "%~dp0guideforcew" %*
exit /b %ERRORLEVEL%
