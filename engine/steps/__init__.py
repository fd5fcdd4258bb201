"""Work that several tools share: solvers applied to opened inputs, with progress and warnings."""
