"""Tables as users save them: CSV, XLSX, or text pasted from a spreadsheet.

``files`` turns bytes into rows, ``table`` finds the columns and reads the figures, and ``load`` joins the
two. Each of the others gives a kind of table its meaning.
"""
