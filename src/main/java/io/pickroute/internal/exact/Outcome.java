package io.pickroute.internal.exact;

/** How a spell of search within one horizon ended. */
enum Outcome {
    /** It found a plan. */
    SOLVED,
    /** It proved that there is none. */
    REFUTED,
    /** It knows neither yet. */
    OPEN
}
