"""What a circuit is made of: stages, each with its Q# call, registers, forecast and evidence."""
