"""Tries random rulebooks in every way that must agree: try_random_rulebooks.py COUNT [FIRST_SEED]

Exits with 1 if any disagree. The test suite tries the first few hundred seeds.
"""

import sys
import tempfile
import traceback
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
sys.path[:1] = [str(ROOT / "engine"), str(ROOT / "tests")]

from random_rulebooks import cases, ways  # noqa: E402


def attempt(seed):
    with tempfile.TemporaryDirectory() as folder:
        try:
            return ways.check(seed, Path(folder))
        except ways.Disagreement as error:
            print(f"{error}\n", flush=True)
        except Exception:
            print(f"{traceback.format_exc(-6)}{cases.draw(seed)}\n", flush=True)
    return Counter(failed=1)


def main(count, first=0):
    with ProcessPoolExecutor() as pool:
        found = sum(pool.map(attempt, range(first, first + count), chunksize=10), Counter())
    print(f"{count:,} rulebooks:", ", ".join(f"{n:,} {what}" for what, n in found.most_common()))
    return found["failed"]


if __name__ == "__main__":
    sys.exit(bool(main(*map(int, sys.argv[1:]))))
