"""A bond's life and a rulebook give duties, each with its limits, its status and the reasons for them."""
