"""DCA and the methods built on it."""
