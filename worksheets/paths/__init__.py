"""Which files a job reads, and what its outputs are called."""
