"""What people do with the standard: commands, readers of their files, places, and writers.

Standard library only, like ``sni1726``, so that the browser runs the same code.
"""

from sni1726.messages import add_catalogue

add_catalogue(f"{__name__}.messages")
add_catalogue(f"{__name__}.messages.files")
