"""Speech recognition: the models, the MAYDAY lane, transcription and its queue."""
