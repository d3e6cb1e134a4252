"""The manual and the rulebook as a site."""
