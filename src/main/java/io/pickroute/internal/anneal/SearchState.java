package io.pickroute.internal.anneal;

import io.pickroute.internal.dispatch.DispatchPolicy;
import io.pickroute.internal.dispatch.Dispatcher;
import io.pickroute.internal.grid.Distances;
import io.pickroute.internal.grid.Problem;
import io.pickroute.internal.grid.Schedule;
import io.pickroute.internal.route.Traffic;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** What one thread of the annealer works on and with. */
final class SearchState {
    /** The dispatcher's steps that take about as long as one change to the tours. */
    private static final int DISPATCH_STEPS_PER_ITERATION = 64;

    final Problem problem;
    final Distances distances;
    final SplittableRandom random;
    final Budget budget;
    final Traffic traffic;
    final Tours tours;
    /** The tours before any item has a vehicle. */
    final Tours.Snapshot noTours;

    final BalancePenalty balance;
    final RuinAndRecreate moves;
    final TourAnnealing annealing;
    final ConflictRepair repair;

    private @Nullable Dispatcher dispatcher;

    SearchState(Problem problem, Distances distances, Budget budget, SplittableRandom random) {
        this.problem = problem;
        this.distances = distances;
        this.budget = budget;
        this.random = random;
        traffic = new Traffic(problem, distances, random, budget.stop);
        tours = new Tours(problem, distances, traffic.sites());
        noTours = tours.snapshot();
        balance = new BalancePenalty(problem);
        moves = new RuinAndRecreate(tours, balance, random);
        annealing = new TourAnnealing(tours, balance, moves, budget, random);
        repair = new ConflictRepair(tours, balance, moves, traffic, budget, random);
    }

    /** Takes over the tours and the paths of a schedule, with its makespan as the horizon. */
    void load(Schedule schedule) {
        tours.restore(Tours.Snapshot.of(problem, schedule));
        traffic.load(schedule);
    }

    /** Times the present tours forwards, keeping what they share with a draft. Returns null if that fails. */
    @Nullable
    Schedule dispatchTours(@Nullable Schedule draft, DispatchPolicy policy) {
        dispatcher = dispatcher == null ? new Dispatcher(problem, distances, random, budget.stop) : dispatcher;
        Tours.Snapshot present = tours.snapshot();
        System.arraycopy(present.site, 0, dispatcher.sites(), 0, problem.items);
        long before = dispatcher.work();
        Schedule schedule = dispatcher.follow(present.tasks, draft, policy);
        budget.spend(iterationsOf(dispatcher.work() - before));
        return schedule;
    }

    /** Returns what some of the dispatcher's work counts for. */
    static long iterationsOf(long dispatchWork) {
        return 1 + dispatchWork / DISPATCH_STEPS_PER_ITERATION;
    }
}
