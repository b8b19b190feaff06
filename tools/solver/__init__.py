"""Simulate antennas with NEC-2, and save the fields that the product's models are held against."""
