"""A file to double-click, which opens the workbench on the folder that it stands in.

It tries the Python that made it, and then the usual ones, so that the folder can go to another computer.
"""

from __future__ import annotations

import os
import shlex
import stat
import sys
from contextlib import suppress
from pathlib import Path

from geodoc import language
from geodoc.language import msg, translated

# -P keeps the project's folder off Python's path, so that no file there can pass for a module.
_WINDOWS = """\
@echo off
chcp 65001 >nul
setlocal DisableDelayedExpansion
title geodoc
pushd "%~dp0"
set GEODOC_LANG={language}
set PYTHON="{python}"
%PYTHON% -P -c "import geodoc" >nul 2>nul
if "%errorlevel%"=="0" goto found
set PYTHON=py
%PYTHON% -P -c "import geodoc" >nul 2>nul
if "%errorlevel%"=="0" goto found
set PYTHON=python
%PYTHON% -P -c "import geodoc" >nul 2>nul
if "%errorlevel%"=="0" goto found
geodoc.exe --version >nul 2>nul
if "%errorlevel%"=="0" goto command
echo {missing}
goto failed
:command
geodoc.exe serve . %*
goto ended
:found
%PYTHON% -P -m geodoc serve . %*
:ended
if "%errorlevel%"=="0" exit /b 0
:failed
pause
exit /b 1
"""

_POSIX = """\
#!/bin/sh
export GEODOC_LANG={language}
folder=$(dirname -- "$0")

start() {{
  for python in {python} python3; do
    if "$python" -P -c "import geodoc" 2>/dev/null; then
      "$python" -P -m geodoc serve "$folder" "$@"
      return
    fi
  done
  if command -v geodoc >/dev/null; then
    geodoc serve "$folder" "$@"
  else
    echo {missing}
    return 1
  fi
}}

start "$@" && exit
echo {pause}
read -r _
exit 1
"""


def launchers() -> dict[Path, bytes]:
    """Gives this system's launcher, by its path within a project's folder. `make_executable` completes it."""
    return launchers_for(sys.platform, sys.executable)


def launchers_for(platform: str, python: str) -> dict[Path, bytes]:
    spoken = language.asked_for() or "id"
    missing = translated(msg("geodoc is not installed on this computer. Install it, and try again."), spoken)
    if platform == "win32":
        script = _WINDOWS.format(language=spoken, python=_in_a_batch_file(python), missing=missing)
        return {Path("Buka geodoc.cmd"): script.replace("\n", "\r\n").encode()}
    pause = translated(msg("Press Enter to close this window."), spoken)
    script = _POSIX.format(
        language=spoken, python=shlex.quote(python), missing=shlex.quote(missing), pause=shlex.quote(pause)
    )
    name = "Buka geodoc.command" if platform == "darwin" else "Buka geodoc.sh"
    return {Path(name): script.encode(errors="surrogateescape")}


def _in_a_batch_file(path: str) -> str:
    """Leaves out the user's name, which may be in any script, and is another on another computer."""
    home = os.environ.get("USERPROFILE", "")
    if home and path.startswith(f"{home}\\"):
        return "%USERPROFILE%" + path.removeprefix(home).replace("%", "%%")
    return path.replace("%", "%%")


def make_executable(folder: Path) -> None:
    """Lets the launcher in this folder be run, once it is written."""
    for name in launchers():
        with suppress(OSError):  # a memory stick has no permissions
            (folder / name).chmod((folder / name).stat().st_mode | stat.S_IXUSR)
