"""Tuning and demodulation for software-defined radios."""
