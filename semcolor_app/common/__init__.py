"""What every layer needs: errors, limits, and where files live."""
