"""This package holds the commands that menus, buttons and drops share."""
