"""Water vapour and CO2 in the beam: what their lines look like, and their subtraction."""
