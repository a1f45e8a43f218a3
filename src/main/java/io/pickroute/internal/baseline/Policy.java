package io.pickroute.internal.baseline;

/** The textbook rules for the order in which a picker visits its picks. */
public enum Policy {
    /** Run through every aisle with a pick; after an odd number, turn round in the last. */
    S_SHAPE,
    /** Enter and leave every aisle at its front. */
    RETURN,
    /** Run through the outer two aisles, and serve each half of the others from its own end. */
    MIDPOINT,
    /** Run through the outer two aisles, and in the others leave out the largest gap. */
    LARGEST_GAP,
    /** Go to the pick that can begin soonest. */
    NEAREST_NEIGHBOUR
}
