"""The options of the tools: their kinds, and the groups that several tools share."""
