"""GeoClaw as a peer, compiled from the clawpack source package that `make bench` unpacks."""
