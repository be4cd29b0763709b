"""The web server: the dispatcher's console, the phone earpiece and the HTTP API."""
