"""Making the engine's private environment, and finding out why an engine will not run."""
