"""The review pages and their API. Their scripts and styles are in console/static/review."""
