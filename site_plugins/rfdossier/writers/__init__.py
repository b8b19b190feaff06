"""Document to Markdown and Document to PDF. All escaping happens here."""
