"""Spreads the filings over this machine's cores, or over a Dask cluster."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor, as_completed
from pathlib import Path

from c3rules.analysis.study.company import Company, Plan, work
from c3rules.core.errors import Error
from c3rules.core.machine import cores

_CONNECT_SECONDS = 10
_MOST_WORKERS = 61
"""All that Windows allows."""


def on_this_machine(paths: Sequence[Path], plan: Plan, jobs: int | None) -> Iterator[Company]:
    """Each company as it is finished."""
    if (count := min(jobs or cores(), len(paths), _MOST_WORKERS)) == 1:
        yield from (work(str(path), plan) for path in paths)
        return
    pool = ProcessPoolExecutor(count)
    try:
        yield from (
            done.result() for done in as_completed([pool.submit(work, str(p), plan) for p in paths])
        )
    except BrokenExecutor:
        mend = (
            'In a Python script, call study under if __name__ == "__main__":. Otherwise it may '
            "have run out of memory, so try again with --jobs 1."
        )
        raise Error("A worker process stopped before the study was done.", mend) from None
    finally:
        pool.shutdown(cancel_futures=True)


def on_a_cluster(paths: Sequence[Path], plan: Plan, address: str) -> Iterator[Company]:
    """The scheduler gives a lost worker's filings to the others."""
    try:
        import distributed
    except ImportError:
        mend = 'Install the extra: pip install ".[cluster]"'
        raise Error("A study on a cluster needs Dask.", mend) from None
    try:
        client = distributed.Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)  # type: ignore[no-untyped-call]
    except (OSError, ValueError) as error:
        mend = "Check the address, and that the scheduler is running."
        raise Error(f"Cannot reach a Dask scheduler at {address}: {error}", mend) from None
    with client:
        try:
            client.wait_for_workers(1, timeout=6 * _CONNECT_SECONDS)
            pending = {client.submit(work, str(path), plan, pure=False): path for path in paths}
            for future in distributed.as_completed(list(pending), loop=client.loop):  # type: ignore[no-untyped-call]
                try:
                    yield future.result()
                except distributed.KilledWorker:
                    message = "Error: Each worker that tried this filing stopped."
                    yield Company(str(pending[future]), error=message)
        except (OSError, ImportError, distributed.CancelledError) as error:
            mend = "Check that it has workers, each with the same release of c3rules."
            raise Error(f"The cluster at {address} did not finish: {error}", mend) from None
