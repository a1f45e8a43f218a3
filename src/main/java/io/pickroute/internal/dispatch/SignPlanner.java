package io.pickroute.internal.dispatch;

import io.pickroute.internal.grid.BreadthFirstSearch;
import io.pickroute.internal.grid.Corridors;
import io.pickroute.internal.grid.Problem;
import io.pickroute.internal.grid.Regions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Makes corridors one-way, the one with the most head-on traffic first, so that the floor gets a circulation. No sign cuts
 * a way off: every cell that could be reached from another still can.
 */
public final class SignPlanner {
    /** Less than this share of the trips is no traffic. */
    private static final double TRICKLE = 0.004;
    /** Head-on traffic counts this much between two junctions that touch, where there is room to swerve. */
    private static final double BETWEEN_JUNCTIONS = 0.2;
    /** The most cells visited for one set of signs. */
    private static final long MOST_WORK = 20_000_000;

    private final Problem problem;
    private final Corridors corridors;
    private final TrafficFlow flow;
    private final int[][] successors;
    private final int[][] predecessors;

    /** Examines the traffic of a problem. */
    public SignPlanner(Problem problem, Regions regions) {
        this.problem = problem;
        corridors = new Corridors(problem.grid);
        flow = new TrafficFlow(problem, regions);
        successors = new int[problem.grid.size][];
        predecessors = new int[problem.grid.size][];
    }

    /**
     * Returns the moves that are left under ever more signs, by cell. Each set has about twice the signs of the one before,
     * and the last leaves no traffic head-on that can be helped.
     *
     * @param contrary a bit for each sign, from the first, that is to point the way that looks worse
     * @param whim how far the order of the corridors is left to chance, from 0 to 1
     */
    public List<int[][]> ladder(int contrary, double whim, SplittableRandom random) {
        List<int[][]> ladder = new ArrayList<>();
        System.arraycopy(problem.grid.successors, 0, successors, 0, successors.length);
        System.arraycopy(problem.grid.predecessors, 0, predecessors, 0, successors.length);
        boolean[] settled = new boolean[corridors.chains.size()];
        flow.assign(successors, predecessors);
        int signs = 0;
        long rounds = MOST_WORK / (4 * flow.cost());
        for (int worst = worst(settled, whim, random);
                worst >= 0 && rounds-- > 0;
                worst = worst(settled, whim, random)) {
            settled[worst] = true;
            if (signBetterWay(corridors.chains.get(worst), signs < Integer.SIZE && (contrary >> signs & 1) != 0)
                    && Integer.bitCount(++signs) == 1) {
                ladder.add(successors.clone());
            }
        }
        if (signs > 0 && Integer.bitCount(signs) > 1) {
            ladder.add(successors.clone());
        }
        if (signs > 0 && rounds > 0 && signAsDriven(settled, rounds)) {
            ladder.add(successors.clone());
        }
        return ladder;
    }

    /** Returns a count of the search steps since the last call. */
    long takeWork() {
        long steps = flow.visits / 16;
        flow.visits = 0;
        return steps;
    }

    private int worst(boolean[] settled, double whim, SplittableRandom random) {
        int worst = -1;
        double most = 0;
        for (int corridor = 0; corridor < settled.length; corridor++) {
            double headOn =
                    settled[corridor] ? 0 : headOn(corridors.chains.get(corridor)) * (1 - whim * random.nextDouble());
            worst = headOn > most ? corridor : worst;
            most = Math.max(most, headOn);
        }
        return worst;
    }

    private double headOn(int[] chain) {
        double sum = 0;
        for (int k = 1; k < chain.length; k++) {
            double there = flow.moving(chain[k - 1], chain[k]);
            double back = flow.moving(chain[k], chain[k - 1]);
            sum += Math.min(there, back) < TRICKLE ? 0 : there * back;
        }
        return chain.length > 2 ? sum : sum * BETWEEN_JUNCTIONS;
    }

    /** Signs a corridor the way that leaves shorter and better spread traffic, or the other, and returns whether one will do. */
    private boolean signBetterWay(int[] chain, boolean contrary) {
        int[] best = {};
        double least = Double.POSITIVE_INFINITY;
        for (int[] way : List.of(chain, reversed(chain))) {
            int[][] oldSuccessors = successors.clone();
            int[][] oldPredecessors = predecessors.clone();
            if (sign(way)) {
                flow.assign(successors, predecessors);
                double cost = flow.length;
                for (int[] other : corridors.chains) {
                    cost += 4 * headOn(other);
                }
                for (double share : flow.passing) {
                    cost += 2 * share * share;
                }
                cost = contrary ? -cost : cost;
                best = cost < least ? way : best;
                least = Math.min(least, cost);
            }
            System.arraycopy(oldSuccessors, 0, successors, 0, successors.length);
            System.arraycopy(oldPredecessors, 0, predecessors, 0, successors.length);
        }
        boolean signed = best.length > 0 && sign(best);
        flow.assign(successors, predecessors);
        return signed;
    }

    /** Signs the corridors whose traffic already runs one way, and returns whether there are any. */
    private boolean signAsDriven(boolean[] settled, long most) {
        int signs = 0;
        for (int corridor = 0; corridor < settled.length && signs < most; corridor++) {
            int[] chain = corridors.chains.get(corridor);
            double surplus = 0;
            for (int k = 1; k < chain.length; k++) {
                surplus += flow.moving(chain[k - 1], chain[k]) - flow.moving(chain[k], chain[k - 1]);
            }
            if (!settled[corridor] && Math.abs(surplus) > TRICKLE && sign(surplus > 0 ? chain : reversed(chain))) {
                signs++;
            }
        }
        return signs > 0;
    }

    /** Forbids the moves against a chain, unless that cuts a way off, and returns whether it did. */
    private boolean sign(int[] chain) {
        int[][] oldSuccessors = new int[chain.length][];
        int[][] oldPredecessors = new int[chain.length][];
        boolean isTwoWay = true;
        for (int k = 0; k < chain.length; k++) {
            oldSuccessors[k] = successors[chain[k]];
            oldPredecessors[k] = predecessors[chain[k]];
            isTwoWay &= k == 0
                    || (problem.grid.hasMove(chain[k - 1], chain[k]) && problem.grid.hasMove(chain[k], chain[k - 1]));
        }
        for (int k = 1; k < chain.length; k++) {
            successors[chain[k]] = without(successors[chain[k]], chain[k - 1]);
            predecessors[chain[k - 1]] = without(predecessors[chain[k - 1]], chain[k]);
        }
        if (isTwoWay && leads(chain[chain.length - 1], chain[0])) {
            return true;
        }
        for (int k = 0; k < chain.length; k++) {
            successors[chain[k]] = oldSuccessors[k];
            predecessors[chain[k]] = oldPredecessors[k];
        }
        return false;
    }

    private boolean leads(int from, int to) {
        BreadthFirstSearch search = new BreadthFirstSearch(successors);
        search.start(from);
        int cell = search.next();
        while (cell >= 0 && cell != to) {
            cell = search.next();
        }
        return cell == to;
    }

    private static int[] without(int[] cells, int cell) {
        int[] rest = new int[cells.length];
        int count = 0;
        for (int other : cells) {
            if (other != cell) {
                rest[count++] = other;
            }
        }
        return Arrays.copyOf(rest, count);
    }

    private static int[] reversed(int[] chain) {
        int[] reversed = new int[chain.length];
        for (int k = 0; k < chain.length; k++) {
            reversed[k] = chain[chain.length - 1 - k];
        }
        return reversed;
    }
}
