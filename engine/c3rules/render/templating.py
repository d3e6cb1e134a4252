"""The Jinja templates, which escape every text that is put into them."""

from __future__ import annotations

import re
from functools import cache
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from jinja2 import Environment


_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


def _as_text(value: object, *, on_one_line: bool) -> object:
    """Markdown would take a line that starts with a fence or a # for markup, even inside HTML."""
    if not isinstance(value, str) or hasattr(value, "__html__"):
        return value
    text = _NOT_IN_XML.sub(" ", value)
    return re.sub(r"[\r\n]+", " ", text) if on_one_line else text


@cache
def environment(*, for_markdown: bool = False) -> Environment:
    from jinja2 import Environment, PackageLoader, StrictUndefined

    return Environment(
        loader=PackageLoader("c3rules.render"),
        autoescape=True,
        finalize=lambda value: _as_text(value, on_one_line=for_markdown),
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )


def rendered(template: str, /, **context: object) -> str:
    return environment(for_markdown=template.endswith(".md")).get_template(template).render(context)
