package io.pickroute.internal.anneal;

import io.pickroute.internal.grid.Corridors;
import io.pickroute.internal.grid.Grid;
import io.pickroute.internal.grid.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The corridors in which a picker holds others up: those with several cells between their junctions, and no drops. */
final class PickLanes {
    static final int NONE = -1;

    private static final int SHORTEST = 3;

    /** By cell, its lane or {@link #NONE}. A junction lies in no lane. */
    final int[] of;
    /** By cell, its distance from the low end of its lane. */
    final int[] position;

    private final List<int[]> chains = new ArrayList<>();

    PickLanes(Problem problem) {
        Grid grid = problem.grid;
        of = new int[grid.size];
        position = new int[grid.size];
        Arrays.fill(of, NONE);
        boolean[] takesDrops = new boolean[grid.size];
        for (int cell : problem.allDropCells) {
            takesDrops[cell] = true;
        }
        for (int[] chain : new Corridors(grid).chains) {
            int[] inner = Arrays.stream(chain)
                    .filter(cell -> grid.neighbours[cell].length <= 2)
                    .toArray();
            if (inner.length >= SHORTEST && Arrays.stream(inner).noneMatch(cell -> takesDrops[cell])) {
                for (int k = 0; k < inner.length; k++) {
                    of[inner[k]] = chains.size();
                    position[inner[k]] = inner[0] == chain[0] ? k : k + 1;
                }
                chains.add(chain);
            }
        }
    }

    int count() {
        return chains.size();
    }

    /** Returns the position of a lane's high end. */
    int length(int lane) {
        return chains.get(lane).length - 1;
    }

    /** Returns the cell at a position of a lane. */
    int cell(int lane, int at) {
        return chains.get(lane)[at];
    }
}
