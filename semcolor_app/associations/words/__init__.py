"""From any label to a meaning, and from a meaning to an association curve, offline."""
