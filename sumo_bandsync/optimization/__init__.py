"""Choose timing plans: for the widest bands, or for the least delay."""
