"""How to prepare a target: one file a method, their table, and the choice between them."""
