"""The generators and figures of mixture analysis."""
