"""Make the DATA folder from the public downloads."""
