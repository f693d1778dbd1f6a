"""A screening for the triggering of liquefaction. The standard asks for one (6.7.3), but names no method."""
