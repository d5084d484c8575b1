"""A duty written out as a notice in the official three-section form."""
