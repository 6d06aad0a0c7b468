"""The local page of `worksheets serve`: a thin layer over the jobs."""
