package io.pickroute;

import java.util.Locale;

/** The ways to make a plan. Each comes with a proved lower bound. */
public enum Engine {
    /** Annealing and bounds, then the Choco model under the tightened horizon. */
    AUTO,
    /** The Choco model with no annealing. */
    EXACT,
    /** The fast heuristic and bounds. */
    ANNEAL;

    /** Returns the word that the command line uses. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
