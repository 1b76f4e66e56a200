"""Exercise sets: making, marking, hints, feedback and worksheets."""
