from support.opinion import without_second_opinion  # noqa: F401
