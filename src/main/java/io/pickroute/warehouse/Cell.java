package io.pickroute.warehouse;

/**
 * A square of the grid.
 *
 * @param row the row, from 1 at the top
 * @param column the column, from 1 at the left
 */
public record Cell(int row, int column) {
    /** Returns whether the two cells share a side. */
    public boolean isBeside(Cell other) {
        return Math.abs((long) row - other.row) + Math.abs((long) column - other.column) == 1;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Cell cell && row == cell.row && column == cell.column;
    }

    /** Spreads rows far apart: the default hash of a record collides often on a wide grid. */
    @Override
    public int hashCode() {
        return row * 92_821 + column;
    }

    /** Returns the cell as files write it: {@code [row, column]}. */
    @Override
    public String toString() {
        return "[" + row + ", " + column + "]";
    }
}
