"""What every folder shares: values and keys, cell references, text in two languages, findings."""
