"""Values tables: `worksheet,row,column,value`, for one year or for a series."""
