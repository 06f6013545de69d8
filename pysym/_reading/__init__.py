"""Users' files and objects, as plain data."""
