"""Batches: a case for each row of a table or of JSON Lines, answered as the rows arrive."""
