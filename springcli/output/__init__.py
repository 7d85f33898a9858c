"""A `Report` as a table, a chart, JSON, CSV, JUnit or Markdown. The only home of plotext."""
