"""The page for people who never use a terminal. All mechanics stay in the engine."""
