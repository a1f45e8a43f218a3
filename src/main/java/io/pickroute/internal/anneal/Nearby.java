package io.pickroute.internal.anneal;

import io.pickroute.internal.grid.Problem;
import io.pickroute.internal.grid.Regions;
import io.pickroute.internal.grid.Ripple;
import java.util.Arrays;

/** Each item's nearest items, found when first asked for. */
final class Nearby {
    private static final int COUNT = 48;

    private final Regions regions;
    private final Ripple ripple;
    /** By cell, an item picked there or -1; {@code sameCell} chains the others. */
    private final int[] firstAt;

    private final int[] sameCell;
    private final int[][] lists;

    Nearby(Problem problem, Regions regions) {
        this.regions = regions;
        ripple = new Ripple(problem.grid);
        firstAt = new int[problem.grid.size];
        sameCell = new int[problem.items];
        lists = new int[problem.items][0];
        Arrays.fill(firstAt, -1);
        for (int item = 0; item < problem.items; item++) {
            int cell = regions.access[item][0];
            sameCell[item] = firstAt[cell];
            firstAt[cell] = item;
        }
    }

    /** Returns the item and then those nearest to it. */
    int[] of(int item) {
        if (lists[item].length == 0) {
            int[] list = new int[Math.min(COUNT, lists.length)];
            list[0] = item;
            int count = 1;
            ripple.start(regions.access[item]);
            for (int cell = ripple.next(); cell >= 0 && count < list.length; cell = ripple.next()) {
                for (int other = firstAt[cell]; other >= 0 && count < list.length; other = sameCell[other]) {
                    if (other != item) {
                        list[count++] = other;
                    }
                }
            }
            lists[item] = Arrays.copyOf(list, count);
        }
        return lists[item];
    }
}
