"""The topics about buildings, components and other structures."""
