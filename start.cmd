@echo off
rem Sets codecheck up and opens its page. This file only finds Python; the rest is in tools\start.py.
setlocal
chcp 65001 >nul
title codecheck
pushd "%~dp0"
if not exist tools\start.py goto packed
call :find
if defined PYTHON goto run

echo Нужен 64-разрядный Python 3.11 или новее: https://www.python.org/downloads/windows/
echo Установите его и снова запустите start.cmd.
echo codecheck needs 64-bit Python 3.11 or later. Install it from that address, and run start.cmd again.
call winget --version >nul 2>&1
if not "%errorlevel%"=="0" goto failed
echo.
echo Установить Python 3.13 сейчас через winget? 1 - да, 0 - нет
echo Install Python 3.13 now, with winget? 1 - yes, 0 - no
choice /c 01 /n
if not "%errorlevel%"=="2" goto failed
call winget install --exact --id Python.Python.3.13 --source winget --scope user --architecture x64
call :find
if not defined PYTHON goto failed

:run
call %PYTHON% tools\start.py %*
if not "%errorlevel%"=="0" goto failed
popd
exit /b 0

:packed
echo Сначала распакуйте весь архив в папку, затем запустите start.cmd из неё.
echo Unpack the whole archive into a folder first, and run start.cmd from there.

:failed
popd
pause
exit /b 1

:find
rem 3.13 comes first, as the newest Python may lack some libraries. The last is where winget puts it.
set "PYTHON="
call :try py -3.13
call :try py -3
call :try python
call :try "%LOCALAPPDATA%\Programs\Python\Python313\python.exe"
exit /b

:try
rem Given arguments, the Microsoft Store's stand-in for Python just fails. SciPy has no 32-bit builds.
if defined PYTHON exit /b
call %* -c "import sys; sys.exit(sys.version_info < (3, 11) or sys.maxsize < 2**32)" >nul 2>&1
if "%errorlevel%"=="0" set PYTHON=%*
exit /b
