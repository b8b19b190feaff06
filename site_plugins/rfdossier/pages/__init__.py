"""Assessment to Document. Pages display results and do no RF arithmetic."""
