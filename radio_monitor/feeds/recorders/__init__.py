"""The metadata, files and uploads of the programs that record calls."""
