"""From a target and its options to one plan and its Q# program."""
