"""Russian figures, dates and numbers in words."""
