"""What people type in place of our keys, choices and syntax, and what they mean by it."""
