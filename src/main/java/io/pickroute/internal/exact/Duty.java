package io.pickroute.internal.exact;

import java.util.List;

/**
 * What one vehicle is to do.
 *
 * @param vehicle the vehicle
 * @param stops its errands in order
 */
record Duty(int vehicle, List<Stop> stops) {
    /**
     * An errand, and the window in which its service ends.
     *
     * @param errand the errand
     * @param earliest the first tick of the window
     * @param latest the last
     */
    record Stop(Errand errand, int earliest, int latest) {}
}
