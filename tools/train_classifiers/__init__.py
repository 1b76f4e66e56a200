"""Train the shipped IRIS classifiers, and compare them with the published ones."""
