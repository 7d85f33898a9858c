"""A reader for each format of workbook. Each is imported only for a file of its own."""
