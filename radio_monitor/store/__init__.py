"""The data folder: a log of entries per timeline in SQLite, with indexes beside it, and a clip per transmission."""
