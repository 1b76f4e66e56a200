"""Score the expertir command on measured spectra. It imports nothing of expertir, so it can judge any version."""
