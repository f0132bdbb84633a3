"""The Document, and solve(document) -> Result."""
