"""The `hdelib` command: one module for each subcommand."""
