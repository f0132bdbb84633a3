"""Chart colors that mean their categories."""
