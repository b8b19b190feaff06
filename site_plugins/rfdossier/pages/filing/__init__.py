"""The parts that only an exhibit has. They speak to the certification body, and of one rule set."""
