"""From the options that describe the ground to its class and its liquefaction."""
