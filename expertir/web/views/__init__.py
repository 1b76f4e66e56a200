"""One module a view: its state, the actions that change it, and `show`, which gives its template its values."""
