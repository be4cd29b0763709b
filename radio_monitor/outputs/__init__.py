"""Where alerts go besides the console: the earpiece, webhooks, MQTT and push services."""
