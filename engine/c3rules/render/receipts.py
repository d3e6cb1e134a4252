"""What was read from a filing, in words for the terminal and the report."""

from __future__ import annotations

from collections.abc import Iterator

from c3rules.analysis.receipts import Inspection, Receipt
from c3rules.core.errors import listed
from c3rules.core.values import counted, show
from c3rules.render.layout import table, wrapped

TOTALS = ("Least", "Greatest", "Total")


def run(receipt: Receipt) -> str:
    return ", ".join(f"{name}: {value}" for name, value in receipt.when.items())


def source(receipt: Receipt) -> str:
    return f"{receipt.origin}; cells {receipt.range}" if receipt.range else receipt.origin


def shape(receipt: Receipt) -> str:
    axes = []
    for count, (axis, labels) in zip(receipt.shape, receipt.labels.items(), strict=True):
        are_ends = len(labels) < count or (count > 2 and labels == list(range(1, count + 1)))
        named = f"{labels[0]} to {labels[-1]}" if are_ends else listed(labels)
        axes.append(f"{counted(count, axis.replace('_', ' '))} ({named})")
    return " by ".join(axes)


def totals(receipt: Receipt) -> list[str]:
    """Money is shown to the cent, since a control total must tie."""
    return [
        "" if number is None else f"{number:,.2f}" if receipt.unit == "money" else f"{number:,.10g}"
        for number in (receipt.least, receipt.greatest, receipt.total)
    ]


def inspection(found: Inspection) -> list[str]:
    lines = [*wrapped(found.company), "Amounts are in dollars, as the rules take them.", ""]
    for receipt in found.inputs:
        if receipt.shape and not receipt.table:
            columns = [
                one for one in found.inputs if (one.table, one.when) == (receipt.name, receipt.when)
            ]
            lines += [*_array(receipt, columns), ""]
    rows = [
        [f"{one.name} ({run(one)})" if one.when else one.name, _single(one)]
        for one in found.inputs
        if not one.shape
    ]
    return lines + table(["Single figure", "Value"], rows) if rows else lines[:-1]


def _single(receipt: Receipt) -> str:
    return receipt.value if isinstance(receipt.value, str) else show(receipt.value, receipt.unit)


def _array(receipt: Receipt, columns: list[Receipt]) -> Iterator[str]:
    yield from wrapped(f"{receipt.name}: {receipt.title}", indent=2)
    fields = [("Run", run(receipt)), ("From", source(receipt)), ("Shape", shape(receipt))]
    fields += zip(TOTALS, totals(receipt), strict=True)
    fields += [("Not read" * (not i), text) for i, text in enumerate(receipt.passed_over)]
    for label, text in fields:
        yield from wrapped(text, f"    {label:<10}")
    if rows := [[one.name, *totals(one)] for one in columns if one.total is not None]:
        yield from ("", *table(["Column", *TOTALS], rows))
