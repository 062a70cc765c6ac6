"""A class of students: the tasks that go out to it, and the drawings that come back."""
