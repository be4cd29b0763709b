"""Keeping a running monitor honest: health, metrics, logs, the self-test and the systemd watchdog."""
