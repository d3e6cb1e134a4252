"""The time to answer a changed parameter on the example company, against that of the demo."""

import itertools
import json
import re
import subprocess
import sys
from urllib.request import ProxyHandler, build_opener

from timing import c3rules, medians, report

VERSIONS = ["ye2025", "acli-2025-09", "exposure-2025-10", "exposure-2026-01"]
levels = itertools.count(80)


def change():
    settings = {"phase2.cte_level": f"{next(levels)}%", "phase2.voluntary_reserve_factor": "2/3"}
    body = json.dumps({"versions": VERSIONS, "base": "exposure-2025-10", "set": settings})
    assert (
        b"my-proposal" in build_opener(ProxyHandler({})).open(f"{url}results", body.encode()).read()
    )


command = [sys.executable, "-m", "c3rules", "serve", "--port", "0"]
with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
    try:
        url = re.search(r"http\S+", server.stdout.readline())[0]
        seconds = medians(change, c3rules("demo"))
    finally:
        server.terminate()
sys.exit(not report("A changed parameter / demo", *seconds, at_most=0.2))
