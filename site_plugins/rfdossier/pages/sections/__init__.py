"""The dossier's sections. The exhibit shares some of them."""
