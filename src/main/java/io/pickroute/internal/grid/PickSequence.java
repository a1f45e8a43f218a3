package io.pickroute.internal.grid;

import java.util.Arrays;

/** A run of services between two cells, into which picks are inserted where they lengthen the way least. Reusable. */
public final class PickSequence {
    /** The end of a sequence that goes on to the nearest depot. */
    public static final int NEAREST_DEPOT = -1;

    private final Grid grid;
    private final Distances distances;
    private int[] tasks = new int[16];
    private int[] cells = new int[16];
    /** By gap, the length of its way. */
    private int[] direct = new int[17];

    private int size;
    private int from;
    private int to;
    private int bestPosition;
    private int bestCell;

    /** Makes an empty sequence. */
    public PickSequence(Problem problem, Distances distances) {
        grid = problem.grid;
        this.distances = distances;
    }

    /** Empties the sequence, and sets where it begins and ends. */
    public void reset(int firstCell, int lastCell) {
        size = 0;
        from = firstCell;
        to = lastCell;
        measure(0);
    }

    public int size() {
        return size;
    }

    public int task(int position) {
        return tasks[position];
    }

    public int cell(int position) {
        return cells[position];
    }

    /** Adds a service at the end. */
    public void append(int task, int cell) {
        put(size, task, cell);
    }

    /** Returns the least detour to pick an item; it is at least {@link Grid#FAR} if no place allows it. */
    public int detour(int item) {
        int least = Integer.MAX_VALUE;
        for (int position = size; position >= 0; position--) {
            int before = position == 0 ? from : cells[position - 1];
            int after = position == size ? to : cells[position];
            for (int cell : distances.regions.access[item]) {
                int through = distances.towards(before, cell) + way(cell, after);
                int detour = through >= Grid.FAR ? through : through - direct[position];
                // Of equal places, one beside a pick from the same cell saves a stop.
                if (detour < least || (detour == least && (cell == before || cell == after))) {
                    least = detour;
                    bestPosition = position;
                    bestCell = cell;
                }
            }
        }
        return least;
    }

    /** Inserts a pick where its detour is least, and returns that detour. */
    public int insert(int item) {
        int detour = detour(item);
        put(bestPosition, item, bestCell);
        return detour;
    }

    /** Returns the length of the whole way, at most {@link Grid#FAR}. */
    public int length() {
        int length = way(size == 0 ? from : cells[size - 1], to);
        for (int position = 0; position < size; position++) {
            length = Math.min(Grid.FAR, length + way(position == 0 ? from : cells[position - 1], cells[position]));
        }
        return length;
    }

    private int way(int cell, int next) {
        return next == NEAREST_DEPOT ? grid.toDepot[cell] : distances.between(cell, next);
    }

    private void put(int position, int task, int cell) {
        if (size == tasks.length) {
            tasks = Arrays.copyOf(tasks, 2 * size);
            cells = Arrays.copyOf(cells, 2 * size);
            direct = Arrays.copyOf(direct, 2 * size + 1);
        }
        System.arraycopy(tasks, position, tasks, position + 1, size - position);
        System.arraycopy(direct, position, direct, position + 1, size + 1 - position);
        System.arraycopy(cells, position, cells, position + 1, size++ - position);
        tasks[position] = task;
        cells[position] = cell;
        measure(position);
        measure(position + 1);
    }

    private void measure(int gap) {
        direct[gap] = Math.min(Grid.FAR / 2, way(gap == 0 ? from : cells[gap - 1], gap == size ? to : cells[gap]));
    }
}
