"""Transcription on other machines, through a NATS JetStream broker."""
