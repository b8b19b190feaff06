"""The sections that the dossier and the exhibits share. Each function yields blocks."""
