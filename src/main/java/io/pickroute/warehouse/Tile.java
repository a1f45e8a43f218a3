package io.pickroute.warehouse;

/** What a cell of the grid is. */
public enum Tile {
    /** Open floor, drawn {@code .}. */
    FLOOR('.'),
    /** Floor on which vehicles unload, drawn {@code D}. */
    DEPOT('D'),
    /** Storage, picked from the floor beside it, drawn {@code #}. */
    RACK('#'),
    /** Neither floor nor storage, drawn {@code X}. */
    WALL('X');

    private final char symbol;

    Tile(char symbol) {
        this.symbol = symbol;
    }

    /** Returns the character that draws this tile in a layout. */
    public char symbol() {
        return symbol;
    }
}
