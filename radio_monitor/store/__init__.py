"""The data folder: an indexed log of entries per timeline in SQLite, and a clip per transmission."""
