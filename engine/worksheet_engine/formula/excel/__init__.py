"""A formula as Excel needs it: the printed arithmetic in its cell, and the care for keys in hidden ones.

Only functions of Excel 2010 are used, and none that needs array evaluation.
"""
