"""Text to speech, for the earpiece and for drills."""
