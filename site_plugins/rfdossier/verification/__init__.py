"""Published figures that the product must reproduce. The verification page and the tests both run them."""
