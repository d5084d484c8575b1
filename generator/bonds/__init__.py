"""Terms and log replayed into the life of a bond: periods, rates, payments, puts, calls and arrears."""
