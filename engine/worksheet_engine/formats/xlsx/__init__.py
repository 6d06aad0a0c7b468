"""Excel's zipped workbooks, read lazily and edited in place: a part that we do not change keeps its bytes."""
