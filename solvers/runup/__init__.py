"""Run-up without a simulation: five-parameter fits, the database, and formulas."""
