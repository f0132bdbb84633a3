"""Labels in other languages are read here, as English glosses for the English grammar."""
