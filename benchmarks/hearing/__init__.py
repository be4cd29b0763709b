"""How well and how soon the monitor hears, beside plain faster-whisper."""
