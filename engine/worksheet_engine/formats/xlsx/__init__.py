"""Excel's zipped workbooks."""
