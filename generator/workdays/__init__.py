"""The production calendar, and limits counted over it."""
