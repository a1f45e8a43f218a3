package io.pickroute.internal.bound;

import io.pickroute.internal.grid.Problem;
import io.pickroute.internal.grid.Regions;
import io.pickroute.internal.search.Incumbent;
import io.pickroute.internal.search.Stop;
import java.util.Optional;

/** The lower bounds that every engine reports. */
public final class Bounds {
    private Bounds() {}

    /** Raises the incumbent's bound by the quick arguments, or proves that some item cannot be delivered. */
    public static void raise(Problem problem, Incumbent incumbent, Stop stop) {
        Regions regions = new Regions(problem);
        Optional<String> obstacle = regions.obstacle();
        if (obstacle.isPresent()) {
            incumbent.proveInfeasible(obstacle.get());
            return;
        }
        incumbent.raise(problem.settled, "a drop under way ends at tick " + problem.settled);
        Reach reach = new Reach(problem, regions);
        int farthest = reach.lastDelivery();
        incumbent.raise(farthest, "one item alone cannot be delivered before tick " + farthest);
        int queue = Throughput.bound(problem, reach);
        incumbent.raise(queue, "the depots cannot take all deliveries before tick " + queue);
        int workload = Workload.bound(problem, reach);
        incumbent.raise(workload, "the vehicles' workload takes at least " + workload + " ticks");
    }

    /** Raises the bound by the slower arguments. With one vehicle it proves the best tour, and offers its plan. */
    public static void deepen(Problem problem, Incumbent incumbent, Stop stop) {
        Regions regions = new Regions(problem);
        if (incumbent.isClosed()
                || stop.now()
                || problem.items == 0
                || regions.obstacle().isPresent()) {
            return;
        }
        Reach reach = new Reach(problem, regions);
        if (problem.vehicles == 1) {
            if (SubsetTour.solve(problem, reach, incumbent, stop)) {
                return;
            }
            if (!SweptTour.solve(problem, reach, incumbent, stop)) {
                ShortestTour.solve(problem, reach, incumbent, stop);
            }
        }
        if (!incumbent.isClosed()) {
            PricedTrips.raise(problem, reach, incumbent, stop);
        }
    }
}
