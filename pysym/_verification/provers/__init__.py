"""The provers of what stages state. Each file here has one, as `PROVER`."""
