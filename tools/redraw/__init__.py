"""Makes knowledgebase/redrawn.json: peak tables of textbook compounds, fitted to measured spectra."""
