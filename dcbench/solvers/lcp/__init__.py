"""Methods that work on a complementarity problem directly."""
