"""Decoding, resampling and cutting audio into transmissions."""
