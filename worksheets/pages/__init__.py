"""Self-contained HTML pages: the report, and the comparison of two workbooks."""
