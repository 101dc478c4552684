"""Methods for linear bilevel programs (Anzi 2009)."""
