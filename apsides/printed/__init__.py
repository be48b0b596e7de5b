"""Documents to print: the booklet of figures and the worked values."""
