"""Devices: coupling graphs, and circuits that keep to their edges."""
