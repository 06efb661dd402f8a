"""What two-way panels ask of their corners and of the beams under them."""

STIFF_CLAUSE = "ACI 318-63 Method 3"
CORNER_CLAUSE = "ACI 318-14 8.7.3"
CORNER_REACH = 0.2  # of the long span


class TwoWayRules:
    # A beam is stiff enough at this many slab thicknesses deep, or this many times the slab's EI.
    stiff_depth = 3.0
    stiff_ratio = 2.0
