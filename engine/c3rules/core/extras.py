"""Libraries that only some commands need."""

from importlib.util import find_spec

from c3rules.core.errors import Error


def require(extra: str, *modules: str) -> None:
    if not all(map(find_spec, modules)):
        mend = f'In a copy of the repository, run: pip install ".[{extra}]"'
        raise Error(f"This command needs the {extra} extra of c3rules.", mend)
