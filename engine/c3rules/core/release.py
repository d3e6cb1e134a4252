"""Which c3rules this is."""


def release() -> str:
    from importlib.metadata import version

    return version("c3rules")
