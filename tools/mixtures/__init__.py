"""What the generators and figures of mixture analysis share."""
