"""Files as people save them, read into frozen typed records that remember their file and line."""
