"""Profiles, and the engine that turns radio traffic into alerts by their rules."""
