"""The mechanics, one module a method: from a `Problem` to a `Solution`."""
