"""Methods for linear programs (Hamdache 2018)."""
