"""The tabs that each fill rewrites: Summary, Checks, Factors, Lists and Unplaced."""
