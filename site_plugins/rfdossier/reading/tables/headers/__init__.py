"""Where a sheet's tables are, and what each of their columns holds."""
