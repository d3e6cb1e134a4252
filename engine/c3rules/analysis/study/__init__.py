"""A field test: several versions over many filings."""
