"""How a clause of a norm is declared."""
