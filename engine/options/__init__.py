"""How a tool declares its options, and the groups of options that several tools share."""
