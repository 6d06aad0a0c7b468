"""Opening, drawing and saving workbooks. No other layer imports openpyxl."""
