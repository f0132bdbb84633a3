"""This package holds what every layer needs: errors, limits, and where files live."""
