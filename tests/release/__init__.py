"""Holds today's code to each release. scripts/pin_release.py writes a release's folder."""
