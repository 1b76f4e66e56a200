"""The workbench: pages rendered on the server from the same functions as the command line."""
