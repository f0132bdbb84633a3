"""Find the labels that belong together as shades of one hue, and give each its tone."""
