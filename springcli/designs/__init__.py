"""Design files: reading, checking and saving them."""
