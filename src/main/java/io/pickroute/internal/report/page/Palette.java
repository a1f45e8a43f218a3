package io.pickroute.internal.report.page;

import java.util.List;

/**
 * The vehicles' colours: Okabe and Ito's set for colour-blind readers, with grey for its black, and without its yellow
 * and orange, which are too like the items.
 */
final class Palette {
    /** A colour, and the colour of text on it. */
    record Paint(String fill, String ink) {}

    private static final String DARK = "#10151c";
    private static final String LIGHT = "#ffffff";
    private static final List<Paint> PAINTS = List.of(
            new Paint("#0072b2", LIGHT),
            new Paint("#d55e00", LIGHT),
            new Paint("#009e73", LIGHT),
            new Paint("#cc79a7", DARK),
            new Paint("#56b4e9", DARK),
            new Paint("#6b7280", LIGHT));

    private Palette() {}

    /** Returns the paint of the vehicle at this place in the fleet. */
    static Paint of(int index) {
        return PAINTS.get(index % PAINTS.size());
    }
}
