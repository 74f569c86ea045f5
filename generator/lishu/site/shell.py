"""Spells a command for the reader to paste into their own shell."""

import re
import shlex
import sys


def python() -> str:
    return "python" if sys.platform == "win32" else "python3"


def command_line(*words: str) -> str:
    if sys.platform != "win32":
        return shlex.join(words)
    # Double quotes serve both cmd and PowerShell, and no file's name can hold one.
    return " ".join(word if re.fullmatch(r"[\w.:\\/-]+", word) else f'"{word}"' for word in words)
