"""How each method sets out its working. `table.py` says which module serves which."""
