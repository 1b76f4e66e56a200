"""Remake the generated files of knowledgebase/, and the tables of docs/figures.md."""
