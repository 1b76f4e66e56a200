"""What speaks for or against a candidate: its groups, its bands, the whole curve, and a library."""
