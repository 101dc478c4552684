"""Builders of problem instances."""
