package io.pickroute.internal.grid;

import java.util.Arrays;
import java.util.Optional;

/** The connected parts of the floor, and from which cells an item can be picked and then delivered. */
public final class Regions {
    /** By cell, the number of its part. */
    public final int[] of;
    /** By item, its access cells in parts that have both a vehicle and a depot. */
    public final int[][] access;

    private final Problem problem;

    /** Finds the parts of a problem's floor. */
    public Regions(Problem problem) {
        this.problem = problem;
        Grid grid = problem.grid;
        of = new int[grid.size];
        Arrays.fill(of, -1);
        int[] queue = new int[grid.size];
        int parts = 0;
        for (int first = 0; first < grid.size; first++) {
            if (of[first] < 0) {
                flood(grid, first, parts++, queue);
            }
        }
        boolean[] served = new boolean[parts];
        for (int start : problem.start) {
            served[of[start]] = grid.toDepot[start] < Grid.FAR;
        }
        access = new int[problem.items][];
        for (int item = 0; item < problem.items; item++) {
            int[] cells = problem.access[item].clone();
            int count = 0;
            for (int cell : cells) {
                if (served[of[cell]]) {
                    cells[count++] = cell;
                }
            }
            access[item] = count == cells.length ? cells : Arrays.copyOf(cells, count);
        }
    }

    /** Returns why some item can never be delivered, as a lower-case clause, or nothing if each can be reached. */
    public Optional<String> obstacle() {
        for (int item = 0; item < problem.items; item++) {
            if (access[item].length == 0) {
                String id = problem.instance.items().get(item).id();
                return Optional.of("no vehicle can both reach item " + id + " and bring it to a depot");
            }
        }
        for (int v = 0; v < problem.vehicles; v++) {
            if (problem.load[v] > 0 && problem.grid.toDepot[problem.start[v]] == Grid.FAR) {
                String id = problem.instance.vehicles().get(v).id();
                return Optional.of("vehicle " + id + " carries items and cannot reach a depot");
            }
        }
        return Optional.empty();
    }

    private void flood(Grid grid, int first, int part, int[] queue) {
        of[first] = part;
        queue[0] = first;
        int tail = 1;
        for (int head = 0; head < tail; head++) {
            for (int next : grid.neighbours[queue[head]]) {
                if (of[next] < 0) {
                    of[next] = part;
                    queue[tail++] = next;
                }
            }
        }
    }
}
