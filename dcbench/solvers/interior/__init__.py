"""Newton methods on the KKT conditions."""
