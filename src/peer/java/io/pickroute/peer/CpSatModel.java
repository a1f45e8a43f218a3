package io.pickroute.peer;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import io.pickroute.internal.grid.Grid;
import io.pickroute.internal.grid.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The rules as a boolean time-expanded model in CP-SAT, for one horizon: cells and picks pruned by distance, and a
 * workload cut for each vehicle. It shares nothing with the prover but the floor's graph.
 */
final class CpSatModel {
    final CpModel model = new CpModel();

    private final Problem problem;
    private final Grid grid;
    private final int horizon;
    /** By vehicle, tick and cell; null where the vehicle cannot be. */
    private final BoolVar[][][] at;
    /** By item, whether each vehicle takes it. */
    private final List<List<Literal>> ways;

    CpSatModel(Problem problem, int horizon) {
        this.problem = problem;
        this.horizon = horizon;
        grid = problem.grid;
        at = new BoolVar[problem.vehicles][horizon + 1][grid.size];
        ways = lists(problem.items);
        for (int v = 0; v < problem.vehicles; v++) {
            move(v);
            serve(v);
        }
        ways.forEach(model::addExactlyOne);
        for (int t = 0; t <= horizon; t++) {
            keepApart(t);
        }
    }

    /** Returns an item's share of a trip of full vehicles, times the capacity. */
    private static long share(Problem problem, int item, int capacity) {
        int depth = Arrays.stream(problem.access[item])
                .map(c -> problem.grid.toDepot[c])
                .min()
                .orElseThrow();
        return (long) capacity * problem.pickTime[item] + 2L * depth + problem.dropTime;
    }

    private void move(int v) {
        int[] distance = grid.distancesFrom(problem.start[v]);
        for (int t = 0; t <= horizon; t++) {
            for (int c = 0; c < grid.size; c++) {
                at[v][t][c] = distance[c] <= t ? model.newBoolVar("") : null;
            }
            model.addExactlyOne(present(Arrays.stream(at[v][t])));
        }
        for (int t = 0; t < horizon; t++) {
            for (int c = 0; c < grid.size; c++) {
                requireOne(at[v][t][c], at[v][t + 1], grid.around[c]);
                requireOne(at[v][t + 1][c], at[v][t], grid.around[c]);
            }
        }
    }

    private void requireOne(BoolVar condition, BoolVar[] cells, int[] among) {
        if (condition != null) {
            List<Literal> clause = present(Arrays.stream(among).mapToObj(c -> cells[c]));
            clause.add(condition.not());
            model.addBoolOr(clause);
        }
    }

    /** The services of one vehicle, by tick: those that fill the step to the next tick, and those under way in it. */
    private record Services(List<List<Literal>> filling, List<List<Literal>> underWay, List<List<Literal>> instant) {}

    private BoolVar service(int v, int cell, int start, int duration, Services services) {
        BoolVar chosen = model.newBoolVar("");
        for (int t = start; t <= start + duration; t++) {
            model.addImplication(chosen, at[v][t][cell]);
            if (t < start + duration) {
                services.filling().get(t).add(chosen);
                if (t > start) {
                    services.underWay().get(t).add(chosen);
                }
            }
        }
        if (duration == 0) {
            services.instant().get(start).add(chosen);
        }
        return chosen;
    }

    private void serve(int v) {
        Services services = new Services(lists(horizon + 1), lists(horizon + 1), lists(horizon + 1));
        List<List<Literal>> loading = lists(horizon + 1);
        LinearExprBuilder workload = LinearExpr.newBuilder();
        int capacity = problem.capacity[v];
        for (int i = 0; i < problem.items; i++) {
            BoolVar takes = model.newBoolVar("");
            List<Literal> options = new ArrayList<>(List.of(takes.not()));
            for (int c : problem.access[i]) {
                int time = problem.pickTime[i];
                int last = horizon - time - grid.toDepot[c] - problem.dropTime;
                for (int t = problem.release[i]; t <= last; t++) {
                    if (at[v][t][c] != null) {
                        BoolVar pick = service(v, c, t, time, services);
                        options.add(pick);
                        if (time + grid.toDepot[c] + problem.dropTime > 0) { // else it is delivered on the spot
                            loading.get(t).add(pick);
                        }
                    }
                }
            }
            model.addExactlyOne(options);
            ways.get(i).add(takes);
            workload.addTerm(takes, share(problem, i, capacity));
        }
        model.addLessOrEqual(workload, (long) capacity * ((long) horizon + grid.toDepot[problem.start[v]]));
        carry(v, loading, services);
        for (int t = 0; t <= horizon; t++) {
            model.addAtMostOne(services.filling().get(t));
            for (Literal instant : services.underWay().get(t).isEmpty()
                    ? List.<Literal>of()
                    : services.instant().get(t)) {
                model.addAtMostOne(Stream.concat(Stream.of(instant), services.underWay().get(t).stream())
                        .toList());
            }
        }
    }

    /** Within one tick, a drop that takes no time comes before the picks, and any other after them. */
    private void carry(int v, List<List<Literal>> loading, Services services) {
        int capacity = problem.capacity[v];
        IntVar before = model.newConstant(0);
        for (int t = 0; t <= horizon; t++) {
            IntVar after = model.newIntVar(0, t == horizon ? 0 : capacity, "");
            LinearExpr picked = LinearExpr.sum(loading.get(t).toArray(Literal[]::new));
            LinearExprBuilder kept = LinearExpr.newBuilder().add(before).add(picked);
            if (problem.dropTime > 0) {
                model.addLessOrEqual(kept.build(), capacity);
            } else {
                model.addLessOrEqual(picked, after);
            }
            for (int depot : grid.depots) {
                if (at[v][t][depot] != null && t + problem.dropTime <= horizon) {
                    kept.addTerm(service(v, depot, t, problem.dropTime, services), -capacity);
                }
            }
            model.addLessOrEqual(kept, after);
            for (int c = 0; c < grid.size; c++) {
                if (at[v][t][c] != null && !grid.isDepot[c] && t + grid.toDepot[c] + problem.dropTime > horizon) {
                    model.addEquality(after, 0).onlyEnforceIf(at[v][t][c]);
                }
            }
            before = after;
        }
    }

    private void keepApart(int t) {
        for (int c = 0; c < grid.size; c++) {
            model.addAtMostOne(on(t, c));
            if (grid.around[c].length > problem.density && problem.vehicles > problem.density) {
                Literal[] near = Arrays.stream(grid.around[c])
                        .boxed()
                        .flatMap(n -> on(t, n).stream())
                        .toArray(Literal[]::new);
                model.addLessOrEqual(LinearExpr.sum(near), problem.density);
            }
            for (int other : grid.neighbours[c]) {
                if (c < other && t < horizon) {
                    BoolVar forth = model.newBoolVar("");
                    cross(t, c, other, forth);
                    cross(t, other, c, forth.not());
                }
            }
        }
    }

    private void cross(int t, int from, int to, Literal direction) {
        for (BoolVar[][] own : at) {
            if (own[t][from] != null) {
                model.addBoolOr(List.of(own[t][from].not(), own[t + 1][to].not(), direction));
            }
        }
    }

    private List<Literal> on(int t, int cell) {
        return present(Arrays.stream(at).map(own -> own[t][cell]));
    }

    private static List<Literal> present(Stream<BoolVar> variables) {
        return new ArrayList<>(variables.filter(Objects::nonNull).toList());
    }

    private static List<List<Literal>> lists(int count) {
        return IntStream.range(0, count)
                .<List<Literal>>mapToObj(k -> new ArrayList<>())
                .toList();
    }
}
