"""Libraries that only some commands need."""

from importlib.util import find_spec

from c3rules.core.errors import Error


def how_to_install(extra: str) -> str:
    return f'In a copy of the repository, run: pip install ".[{extra}]"'


def require(extra: str, *modules: str) -> None:
    if not all(map(find_spec, modules)):
        raise Error(f"This command needs the {extra} extra of c3rules.", how_to_install(extra))
