package io.pickroute.internal.anneal;

import io.pickroute.internal.grid.Distances;
import io.pickroute.internal.grid.Problem;
import io.pickroute.internal.grid.Schedule;
import io.pickroute.internal.route.Tidying;
import io.pickroute.internal.search.Effort;
import io.pickroute.internal.search.Incumbent;
import io.pickroute.internal.search.Stop;
import io.pickroute.internal.search.Workers;
import io.pickroute.warehouse.OptionalRule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The annealer's entry: one run's search for plans, which several threads may join and leave. */
public final class Annealing {
    /** Each thread has its own reservations, and more than this gain little for their memory. */
    private static final int MOST_THREADS = 8;
    /** A floor is congested if the first plan loses this share of its time to traffic. */
    private static final double CONGESTED = 0.14;
    /** With no more items than this, the annealer soon finds any order that the traffic needs. */
    static final int FEW_ITEMS = 64;
    /** The iterations of polishing for each item, and where releases leave time to spare. */
    private static final int POLISH_PER_ITEM = 12;

    private static final int POLISH_WITH_RELEASES = 300;

    private final Problem problem;
    private final Incumbent incumbent;
    private final @Nullable Schedule draft;
    private final Distances distances;
    private final boolean isPossible;
    private boolean isAssessed;
    private @Nullable Contest contest;

    /**
     * Prepares a run.
     *
     * @param draft an earlier schedule to start from when there is no plan: it keeps every rule, but may lack items, and its
     *     drops may be idle
     */
    public Annealing(Problem problem, Incumbent incumbent, @Nullable Schedule draft) {
        this.problem = problem;
        this.incumbent = incumbent;
        this.draft = draft;
        distances = new Distances(problem);
        isPossible = distances.regions.obstacle().isEmpty();
    }

    /** Offers ever better plans, from the incumbent's if it has one, until it is closed or the effort is spent. */
    public static void run(Problem problem, Incumbent incumbent, Effort effort, @Nullable Schedule draft) {
        Annealing annealing = new Annealing(problem, incumbent, draft);
        annealing.findFirstPlan(effort);
        if (incumbent.best() != null) {
            annealing.improve(effort, effort.threads());
        }
    }

    /** Searches on the calling thread until the incumbent has a plan. */
    public void findFirstPlan(Effort effort) {
        Stop stop = effort.stop().or(incumbent::isClosed).or(() -> incumbent.best() != null);
        if (isPossible && !stop.now()) {
            new FirstPlan(problem, distances.fork(), incumbent, new Budget(effort, stop), seeds(effort)).find(draft);
        }
    }

    /**
     * Offers ever better plans until the incumbent is closed or the effort is spent.
     *
     * @param threads how many threads anneal in the whole run, those of other calls included
     */
    public void improve(Effort effort, int threads) {
        findFirstPlan(effort);
        if (incumbent.best() == null || incumbent.isClosed() || effort.stop().now()) {
            return;
        }
        SplittableRandom seeds = seeds(effort);
        List<Consumer<Stop>> jobs = new ArrayList<>();
        for (int k = 0; k < Math.min(effort.threads(), MOST_THREADS); k++) {
            SplittableRandom random = seeds.split();
            jobs.add(stop ->
                    search(new SearchState(problem, distances.fork(), new Budget(effort, stop), random), threads));
        }
        Workers.run(effort.stop().or(incumbent::isClosed), jobs);
    }

    /** A later call goes on from another plan, and should not repeat the choices of an earlier one. */
    private SplittableRandom seeds(Effort effort) {
        return new SplittableRandom(effort.seed() * 1_000_003 + incumbent.makespan());
    }

    private void search(SearchState state, int threads) {
        if (problem.minimisesLateness) {
            new Annealer(state, incumbent).run(() -> incumbent.makespan() <= incumbent.horizon());
            if (incumbent.makespan() <= incumbent.horizon()) {
                new LatenessSearch(state, incumbent).run();
            }
            return;
        }
        Contest rivals = contest(state);
        if (rivals != null) {
            rivals.enter(state, threads);
            return;
        }
        Annealer annealer = new Annealer(state, incumbent);
        if (draft != null) {
            annealer.resumeGently();
        }
        annealer.run(() -> false);
    }

    private synchronized @Nullable Contest contest(SearchState state) {
        Schedule first = Objects.requireNonNull(incumbent.best());
        if (!isAssessed && problem.items > FEW_ITEMS) {
            state.tours.restore(Tours.Snapshot.of(problem, first));
            long alone = Arrays.stream(state.tours.finish).asLongStream().sum();
            // Waiting for releases hides the queues from that sum, though each wave of orders makes one.
            boolean hasWaves =
                    state.annealing.hasTimeToSpare(incumbent.bound()) && !problem.uses(OptionalRule.DESTINATION);
            contest = hasWaves || alone < (1 - CONGESTED) * first.totalFinish
                    ? new Contest(problem, incumbent, first, !hasWaves && TimetableSearch.suits(state, incumbent))
                    : null;
        }
        isAssessed = true;
        return contest;
    }

    /**
     * Returns a schedule that is no worse than the given one, with earlier deliveries, fewer stops and fewer steps where they
     * are found.
     */
    public static Schedule tidy(Problem problem, Schedule schedule, Stop stop) {
        if (stop.now()) {
            return schedule;
        }
        Budget budget = new Budget(new Effort(stop, 0, 1, Effort.UNLIMITED), stop);
        SearchState state = new SearchState(problem, new Distances(problem), budget, new SplittableRandom(0));
        Polishing polishing = new Polishing(state, schedule, schedule.makespan);
        boolean hasReleases = problem.hasReleases();
        budget.share(
                0.4,
                () -> polishing.improveDeliveries((long) (problem.items + problem.vehicles)
                        * (hasReleases ? POLISH_WITH_RELEASES : POLISH_PER_ITEM)));
        polishing.mergeStops();
        return Tidying.tidy(problem, state.traffic, stop);
    }
}
