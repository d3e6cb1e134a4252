"""The proof that a rulebook is right: golden cases, and how much of it they hold in place."""
