"""The verb that checks a record."""

from __future__ import annotations

from c3rules.analysis.audit import record as records
from c3rules.analysis.audit import verify as verification
from c3rules.analysis.audit.verify import Verification
from c3rules.api.arguments import PathArgument, as_path, open_rulebook


def verify(
    record: PathArgument,
    *,
    filing: PathArgument | None = None,
    rulebook: PathArgument | None = None,
) -> Verification:
    """Perform a recorded run again. `filing` says where its filing is, if that has moved."""
    path = as_path(record)
    found = records.load(path)
    source = path.parent / found.filing if filing is None else as_path(filing)
    return verification.verify(found, source, open_rulebook(rulebook))
