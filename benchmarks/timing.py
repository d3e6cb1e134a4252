"""What the benchmarks share. Each reports a ratio to a baseline timed in the same run."""

import os
import statistics
import subprocess
import sys
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
RELEASE = "227a69a"
EXAMPLE = ROOT / "golden_cases" / "example" / "filing.yaml"


def fix_malloc():
    """Start again with glibc's thresholds fixed, since they alone can move a time fivefold."""
    fixed = {"MALLOC_MMAP_THRESHOLD_": str(2**25), "MALLOC_TRIM_THRESHOLD_": str(2**33)}
    if not fixed.items() <= os.environ.items():
        os.execve(sys.executable, [sys.executable, *sys.argv], os.environ | fixed)


def python(*arguments):
    """A call that runs Python in a new process."""
    command = [sys.executable, *map(str, arguments)]
    return lambda: subprocess.run(command, check=True, capture_output=True)


def c3rules(*arguments):
    return python("-m", "c3rules", *arguments)


def released(folder):
    """The last release, from the history, where Python will find it."""
    archive = subprocess.run(["git", "archive", RELEASE], cwd=ROOT, check=True, capture_output=True)
    subprocess.run(["tar", "-x", "-C", folder], input=archive.stdout, check=True)
    return folder


def medians(*calls, rounds=7):
    """The median seconds of each call. They take turns, after one round that is not timed."""
    seconds = [[] for _ in calls]
    for _ in range(rounds + 1):
        for call, own in zip(calls, seconds, strict=True):
            start = time.perf_counter()
            call()
            own.append(time.perf_counter() - start)
    return [statistics.median(own[1:]) for own in seconds]


def report(what, seconds, baseline, *, at_most=None, at_least=None, unit="s"):
    """Print a ratio against its target, and return whether it meets it."""
    ratio = seconds / baseline
    met = ratio <= at_most if at_most else ratio >= at_least
    target = f"at most {at_most}" if at_most else f"at least {at_least}"
    verdict = "met" if met else "MISSED"
    print(f"{what}: {seconds:.3f} / {baseline:.3f} {unit} = {ratio:.2f} ({target}: {verdict})")
    return met
