"""Wires the stages together. The same wiring serves listen, replay and demo."""
