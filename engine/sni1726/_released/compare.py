"""The height that the sentence on a change once spoke of."""

TALL_STOREYS = 20
