"""The rules that SNI 03-1726-2002 alone has."""
