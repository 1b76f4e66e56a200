"""Runs CONCISE rules on experta: traces, verdicts, overrides and explanations."""
