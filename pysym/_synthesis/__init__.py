"""Angles, tables and layouts for the operations of qs/src/Synthesis: known states and isometries, with no ancillas."""
