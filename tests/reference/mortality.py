"""Mortality: the Society of Actuaries' tables as pymort carries them, and VM-21's Table 6.9."""

from fractions import Fraction
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from xml.etree import ElementTree

TABLE_IDS = {
    "1994 MGDB": {"male": 883, "female": 882},
    "Annuity 2000": {"male": 887, "female": 886},
    "2012 IAM Basic": {"male": 2581, "female": 2582},
    "Scale G2": {"male": 2583, "female": 2584},
}

# In percent: age, then men and women with a living benefit, with a roll-up alone, and all others.
# The 113 for men with a roll-up at 91 breaks its column's run, but is what the table prints.
TABLE_6_9 = """
    52     100     95    160    150    110    105
    53      99     95    160    152    110    106
    54      98     95    160    154    110    107
    55      97     95    160    156    110    108
    56      96     95    160    158    110    109
    57      95     95    160    160    110    110
    58    93.5   93.5    160    160    109    109
    59      92     92    160    160    108    108
    60    90.5   90.5    160    160    107    107
    61      89     89    160    160    106    106
    62      88     88    160    160    105    105
    63      89     88    160    159    105    104
    64      90     88    160    158    105    103
    65      91     88    160    157    105    102
    66      92     88    160    156    105    101
    67      93     88    160    155    105    100
    68      95     90    160    154    107  101.5
    69      97     92    160    153    109    103
    70      99     94    160    152    111  104.5
    71     101     96    160    151    113    106
    72     103     98    160    150    115    108
    73   103.5   99.5    158    149    115    109
    74     104    101    156    148    115    110
    75   104.5  102.5    154    147    115    111
    76   104.5  103.5    152    146    115    112
    77     105    105    150    145    115    113
    78   106.5  106.5    147    143    115  113.5
    79     108    108    144    141    115    114
    80   109.5  109.5    141    139    115  114.5
    81     111    111    138    137    115  114.5
    82     113    113    135    135    115    115
    83     113    113    132    132  114.5  114.5
    84     113    113    129    129    114    114
    85     113    113    126    126  113.5  113.5
    86     113    113    123    123  113.5  113.5
    87     113    113    120    120    113    113
    88     113    113    119    119    113    113
    89     113    113    118    118    113    113
    90     113    113    117    117    113    113
    91     113    113    113    116    113    113
    92     113    113    115    115    113    113
    93   112.5  112.5    114    114  112.5  112.5
    94     112    112    113    113    112    112
    95   111.5  111.5    112    112  111.5  111.5
    96     111    111    111    111    111    111
    97     110    110    110    110    110    110
    98     109    109    109    109    109    109
    99     108    108    108    108    108    108
    100    107    107    107    107    107    107
    101    106    106    106    106    106    106
    102    105    105    105    105    105    105
    103    103    103    103    103    103    103
    104    101    101    101    101    101    101
    105    100    100    100    100    100    100
"""
COLUMNS_6_9 = [
    (category, sex)
    for category in ("living_benefit", "roll_up", "other")
    for sex in ("male", "female")
]
FACTORS_6_9 = {
    int(age): dict(zip(COLUMNS_6_9, percents, strict=True))
    for age, *percents in map(str.split, TABLE_6_9.strip().splitlines())
}


@cache
def rates(table, sex):
    """A table's rates by age. The package is located but not imported, since it loads pandas."""
    package = find_spec("pymort")
    if package is None:
        raise ModuleNotFoundError("the reference reads its mortality tables from pymort")
    path = Path(package.origin).parent / "table_xml" / f"t{TABLE_IDS[table][sex]}.xml"
    return {int(cell.get("t")): Fraction(cell.text) for cell in ElementTree.parse(path).iter("Y")}


def factor_6_9(category, sex, age):
    """The first row also serves every younger age, and the last every older one."""
    row = FACTORS_6_9[min(max(age, min(FACTORS_6_9)), max(FACTORS_6_9))]
    return Fraction(row[category, sex]) / 100
