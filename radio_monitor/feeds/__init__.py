"""Where radio traffic comes from: live sources, finished calls and transcripts."""
