"""Makes the MAYDAY spotter's weights. See models/README.md."""
