package io.pickroute.internal.grid;

import io.pickroute.warehouse.Cell;
import io.pickroute.warehouse.Direction;
import io.pickroute.warehouse.Layout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The floor as a graph. Floor cells are numbered from 0, row by row. The arrays are shared: never write to them. */
public final class Grid {
    /** The distance between cells that no path joins; a few of them can be added without overflow. */
    public static final int FAR = 1 << 28;

    public final Layout layout;
    /** The number of floor cells. */
    public final int size;
    /** By cell, the floor cells beside it. */
    public final int[][] neighbours;
    /** By cell, itself and then its neighbours: what the density rule counts. */
    public final int[][] around;
    /** By cell, the neighbours to which a vehicle may move. This is the one home of the moves that exist. */
    public final int[][] successors;
    /** By cell, the neighbours from which a vehicle may come. */
    public final int[][] predecessors;
    /** Whether some move cannot be undone, so that the distances there and back may differ. */
    public final boolean isOneWay;

    public final int[] depots;
    public final boolean[] isDepot;
    /** By cell, the distance to the nearest depot. */
    public final int[] toDepot;
    /** By cell, the distance from the nearest depot. */
    public final int[] fromDepot;

    private final List<Cell> cells;
    private final int[] indexByNumber;

    /** Indexes the floor of a layout. */
    public Grid(Layout layout) {
        this.layout = layout;
        cells = new ArrayList<>();
        indexByNumber = new int[layout.rows() * layout.columns() + 1];
        for (int number = 1; number < indexByNumber.length; number++) {
            Cell cell = layout.cell(number);
            indexByNumber[number] = layout.isFloor(cell) ? cells.size() : -1;
            if (indexByNumber[number] >= 0) {
                cells.add(cell);
            }
        }
        size = cells.size();
        neighbours = new int[size][];
        around = new int[size][];
        for (int cell = 0; cell < size; cell++) {
            neighbours[cell] = indices(layout.floorBeside(cells.get(cell)));
            around[cell] = new int[neighbours[cell].length + 1];
            around[cell][0] = cell;
            System.arraycopy(neighbours[cell], 0, around[cell], 1, neighbours[cell].length);
        }
        isOneWay = layout.hasArrows();
        successors = isOneWay ? movesWithTheArrows() : neighbours;
        predecessors = isOneWay ? reversed(successors) : neighbours;
        depots = indices(layout.depots());
        isDepot = new boolean[size];
        for (int depot : depots) {
            isDepot[depot] = true;
        }
        toDepot = distancesTo(depots);
        fromDepot = isOneWay ? distancesFrom(depots) : toDepot;
    }

    /** Makes the same floor with fewer moves. */
    Grid(Grid same, int[][] moves) {
        layout = same.layout;
        cells = same.cells;
        indexByNumber = same.indexByNumber;
        size = same.size;
        neighbours = same.neighbours;
        around = same.around;
        depots = same.depots;
        isDepot = same.isDepot;
        isOneWay = true;
        successors = moves;
        predecessors = reversed(moves);
        toDepot = distancesTo(depots);
        fromDepot = distancesFrom(depots);
    }

    private int[][] movesWithTheArrows() {
        int[][] moves = new int[size][];
        for (int cell = 0; cell < size; cell++) {
            Cell from = cell(cell);
            moves[cell] = Arrays.stream(neighbours[cell])
                    .filter(next -> !opposes(from, from, cell(next)) && !opposes(cell(next), from, cell(next)))
                    .toArray();
        }
        return moves;
    }

    private boolean opposes(Cell signed, Cell from, Cell to) {
        Optional<Direction> arrow = layout.arrow(signed);
        return arrow.isPresent() && arrow.get().from(to).equals(from);
    }

    private int[][] reversed(int[][] moves) {
        int[][] reversed = new int[size][];
        for (int cell = 0; cell < size; cell++) {
            int[] origins = new int[neighbours[cell].length];
            int count = 0;
            for (int other : neighbours[cell]) {
                if (contains(moves[other], cell)) {
                    origins[count++] = other;
                }
            }
            reversed[cell] = Arrays.copyOf(origins, count);
        }
        return reversed;
    }

    /** Returns the distance of two cells on a floor without racks, which is never more than the true one. */
    public static int cityBlocks(Cell one, Cell other) {
        return Math.abs(one.row() - other.row()) + Math.abs(one.column() - other.column());
    }

    /** Returns whether a vehicle may move from one cell to another in a tick. */
    public boolean hasMove(int from, int to) {
        return contains(successors[from], to);
    }

    private static boolean contains(int[] list, int cell) {
        for (int other : list) {
            if (other == cell) {
                return true;
            }
        }
        return false;
    }

    /** Returns the cell with this index. */
    public Cell cell(int index) {
        return cells.get(index);
    }

    /** Returns the index of a cell, or -1 if it is not floor. */
    public int index(Cell cell) {
        return layout.contains(cell) ? indexByNumber[layout.number(cell)] : -1;
    }

    /** Returns the indices of floor cells. */
    public int[] indices(List<Cell> floorCells) {
        int[] indices = new int[floorCells.size()];
        for (int i = 0; i < indices.length; i++) {
            indices[i] = index(floorCells.get(i));
        }
        return indices;
    }

    /** Returns a new array with each cell's distance from the nearest source, or {@link #FAR}. */
    public int[] distancesFrom(int... sources) {
        return distances(successors, sources);
    }

    /** Returns a new array with each cell's distance to the nearest target, or {@link #FAR}. */
    public int[] distancesTo(int... targets) {
        return distances(predecessors, targets);
    }

    private int[] distances(int[][] moves, int[] sources) {
        int[] distance = new int[size];
        Arrays.fill(distance, FAR);
        int[] queue = new int[size];
        int tail = 0;
        for (int source : sources) {
            if (distance[source] != 0) {
                distance[source] = 0;
                queue[tail++] = source;
            }
        }
        for (int head = 0; head < tail; head++) {
            int cell = queue[head];
            for (int next : moves[cell]) {
                if (distance[next] == FAR) {
                    distance[next] = distance[cell] + 1;
                    queue[tail++] = next;
                }
            }
        }
        return distance;
    }
}
