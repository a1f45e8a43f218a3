package io.pickroute.internal.grid;

import io.pickroute.warehouse.Cell;
import io.pickroute.warehouse.Layout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The floor as a graph. Floor cells are numbered from 0, row by row. The arrays are shared: never write to them. */
public final class Grid {
    /** The distance between cells that no path joins; a few of them can be added without overflow. */
    public static final int FAR = 1 << 28;

    public final Layout layout;
    /** The number of floor cells. */
    public final int size;
    /** By cell, the floor cells beside it. */
    public final int[][] neighbours;
    /** By cell, itself and then its neighbours: where a vehicle can be a tick later, and what density counts. */
    public final int[][] around;

    public final int[] depots;
    public final boolean[] isDepot;
    /** By cell, the distance to the nearest depot. */
    public final int[] toDepot;

    private final List<Cell> cells = new ArrayList<>();
    private final int[] indexByNumber;

    /** Indexes the floor of a layout. */
    public Grid(Layout layout) {
        this.layout = layout;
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
        depots = indices(layout.depots());
        isDepot = new boolean[size];
        for (int depot : depots) {
            isDepot[depot] = true;
        }
        toDepot = distancesFrom(depots);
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
            for (int next : neighbours[cell]) {
                if (distance[next] == FAR) {
                    distance[next] = distance[cell] + 1;
                    queue[tail++] = next;
                }
            }
        }
        return distance;
    }
}
