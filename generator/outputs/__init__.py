"""The site, the drafts, and every other file that the product writes."""
