"""What a radio says without words: MDC1200 data, alert and paging tones, and PASS alarms."""
