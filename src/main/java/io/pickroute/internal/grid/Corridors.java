package io.pickroute.internal.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The floor cut into corridors: chains of cells from one junction or dead end to the next, with no turning off. */
public final class Corridors {
    /** By corridor, its cells in order, both ends included. */
    public final List<int[]> chains = new ArrayList<>();
    /** By cell, the corridor in which it lies, or for a junction one that ends there; -1 on a ring or a lone cell. */
    public final int[] of;

    /** Cuts a floor. */
    public Corridors(Grid grid) {
        of = new int[grid.size];
        Arrays.fill(of, -1);
        int[] chain = new int[grid.size + 1];
        for (int end = 0; end < grid.size; end++) {
            for (int next : grid.neighbours[end].length == 2 ? new int[0] : grid.neighbours[end]) {
                if (grid.neighbours[next].length == 2 ? of[next] < 0 : end < next) {
                    add(grid, chain, end, next);
                }
            }
        }
    }

    private void add(Grid grid, int[] chain, int end, int next) {
        chain[0] = end;
        chain[1] = next;
        int last = 1;
        while (grid.neighbours[chain[last]].length == 2) {
            int[] beside = grid.neighbours[chain[last]];
            chain[last + 1] = beside[0] + beside[1] - chain[last - 1];
            last++;
        }
        for (int k = 0; k <= last; k++) {
            of[chain[k]] = chains.size();
        }
        chains.add(Arrays.copyOf(chain, last + 1));
    }
}
