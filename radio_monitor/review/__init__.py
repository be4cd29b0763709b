"""After the incident: corrections, the scorecard, trends and reports."""
