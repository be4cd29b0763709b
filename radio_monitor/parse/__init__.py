"""Text to events. The wording is data, in phrases/; docs/events.md describes both."""
