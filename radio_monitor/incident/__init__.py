"""From events to the state of an incident: who is there, who has command, PARs, MAYDAYs and rescues."""
