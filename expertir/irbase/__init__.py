"""IRBASE: turns the spectra of pure compounds into the descriptions that MIXIR reads."""
