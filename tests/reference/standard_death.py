"""Death benefits in the Standard Scenario. The designs are those of Appendix 2, Table 2-9."""

import math


def kept_pro_rata(withdrawal, value):
    """The share of a guarantee that a withdrawal from an account of this value leaves."""
    if withdrawal == 0:
        return 1.0
    return 1 - withdrawal / value if withdrawal < value else 0.0


class DeathBenefit:
    """One contract's guarantee as it moves. A roll-up and a ratchet are each tracked alone."""

    def __init__(self, contract):
        self.contract = contract
        self.design = contract["death_benefit"]
        self.base = 0.0 if self.design == "none" else float(contract["death_base"])
        self.ratchet = float(contract["ratchet_base"]) if self.design == "higher_of" else 0.0
        self.cap = float(contract["death_roll_up_cap"]) or math.inf
        self.deposits = float(contract["net_deposits"])

    def roll_up(self):
        """The cap stops the growth, but does not lower a benefit that is already above it."""
        if self.design in ("roll_up", "higher_of"):
            rolled = self.base * (1 + self.contract["death_roll_up_rate"])
            self.base = max(self.base, min(rolled, self.cap))

    def step_up(self, value):
        if self.design in ("ratchet", "higher_of"):
            self.ratchet = max(self.ratchet, value)

    def claim(self, value):
        """What the company adds to the account, with a share of any gain on top."""
        enhancement = self.contract["earnings_enhancement"] * max(0.0, value - self.deposits)
        enhancement = min(enhancement, self.contract["enhancement_cap"] or math.inf)
        return max(0.0, self.base - value, self.ratchet - value) + enhancement

    def withdraw(self, withdrawal, value):
        """Practice note, Q9.4: a withdrawal lowers the death benefit as the contract provides."""

        def reduced(amount):
            if amount == math.inf or self.contract["death_adjustment"] == "dollar_for_dollar":
                return max(0.0, amount - withdrawal)
            return amount * kept_pro_rata(withdrawal, value)

        amounts = (self.base, self.ratchet, self.cap, self.deposits)
        self.base, self.ratchet, self.cap, self.deposits = map(reduced, amounts)
