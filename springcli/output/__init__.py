"""A `Report` as a table, a chart, JSON or CSV. The only home of plotext."""
