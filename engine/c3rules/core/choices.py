"""Arrays of choices hold small codes, which compare far faster than words and take less room."""

from __future__ import annotations

import re
import threading
from typing import Any

import numpy as np
from numpy.typing import NDArray

CODE = np.int16
"""The dtype of an array of choices, and of no other."""

_words: list[str] = []
_codes: dict[str, np.int16] = {}
_lock = threading.Lock()


def code(word: str) -> np.int16:
    """The same code for the same word, for as long as the process lasts."""
    if word not in _codes:
        with _lock:
            if word not in _codes:
                _words.append(word)
                _codes[word] = CODE(len(_words) - 1)
    return _codes[word]


def words(codes: Any) -> NDArray[np.str_]:
    return np.asarray(np.array(_words)[codes])


def folded(text: object) -> str:
    """A word or heading without its case, spacing or punctuation."""
    return re.sub(r"[^\w$]|_", "", str(text)).lower()
