"""Mutation testing: make one small change to the core at a time, and see whether its tests notice."""
