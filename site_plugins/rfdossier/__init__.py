"""Pages, PDFs and a calculator for RF-exposure assessments."""
