"""Tests a proposal: what changed, what each change costs, and where it breaks."""
