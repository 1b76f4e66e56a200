"""Exercise sets: making them, the student's page, worksheets, hints, feedback, marking and the gradebook."""
