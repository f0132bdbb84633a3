"""Find the order among a chart's labels, from their numbers and their words."""
