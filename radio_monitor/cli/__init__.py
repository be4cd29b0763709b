"""The `radio-monitor` command: one small module per subcommand."""
