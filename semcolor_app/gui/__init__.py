"""The window, a module per panel."""
