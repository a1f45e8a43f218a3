package io.pickroute.internal.anneal;

import io.pickroute.internal.grid.Problem;
import io.pickroute.internal.grid.Tasks;
import java.util.SplittableRandom;

/**
 * Random changes that hand a run of picks to another trip, whatever that costs on an empty floor. They make trips longer or
 * shorter, which is how these come to fit between others. A change may break a rule, which {@link Tours#rise} then shows.
 */
final class PickMoves {
    private static final int LONGEST_RUN = 6;
    /** One change in so many opens a new trip. */
    private static final int NEW_TRIP_ODDS = 10;
    /** The most neighbours drawn in search of one that another vehicle picks. */
    private static final int DRAWS = 8;

    private final Tours tours;
    private final Problem problem;
    private final NeighbourLists nearby;
    private final TripMoves trips;
    private final SplittableRandom random;

    PickMoves(Tours tours, NeighbourLists nearby, TripMoves trips, SplittableRandom random) {
        this.tours = tours;
        this.nearby = nearby;
        this.trips = trips;
        this.random = random;
        problem = tours.problem;
    }

    /** Moves or exchanges some picks, beginning with an item's. */
    void change(int item) {
        Tour tour = tours.of(tours.owner[item]);
        int position = tours.position(item);
        int most = random.nextInt(3) == 0 ? 1 + random.nextInt(LONGEST_RUN) : 1;
        int first = runStart(tour, position, most);
        int end = runEnd(tour, first, most);
        if (random.nextInt(NEW_TRIP_ODDS) == 0) {
            openTrip(tour, first, end);
            return;
        }
        int[] near = nearby.of(item);
        int neighbour = item;
        for (int k = 0; k < DRAWS && tours.owner[neighbour] == tour.vehicle; k++) {
            neighbour = near[random.nextInt(1 + random.nextInt(near.length))];
        }
        if (tours.owner[neighbour] == tour.vehicle) {
            return;
        }
        Tour other = tours.of(tours.owner[neighbour]);
        int there = tours.position(neighbour);
        int room = problem.capacity[other.vehicle] - other.load[runEnd(other, there, other.length)];
        if (room >= end - first && random.nextInt(4) > 0) {
            int gap = there + random.nextInt(2);
            trips.exchange(tour, first, end, other, gap, gap);
        } else {
            int from = runStart(other, there, end - first);
            trips.exchange(tour, first, end, other, from, runEnd(other, from, end - first));
        }
    }

    /** Returns where a run of at most so many picks begins that has the pick at a position at either end. */
    private int runStart(Tour tour, int position, int most) {
        int first = position;
        int back = random.nextBoolean() ? most - 1 : most - (runEnd(tour, position, most) - position);
        for (; back > 0 && first > 0 && tour.tasks[first - 1] >= 0; back--) {
            first--;
        }
        return first;
    }

    private static int runEnd(Tour tour, int first, int most) {
        int end = first;
        while (end - first < most && tour.tasks[end] >= 0) {
            end++;
        }
        return end;
    }

    /** Makes a run of picks a trip of its own, most often a first one, since a depot has no work at the start. */
    private void openTrip(Tour tour, int first, int end) {
        Tour other = tours.of(random.nextInt(problem.vehicles));
        int drop = Tasks.dropFor(problem, tours.distances, tour.tasks[first], tour.cell[first]);
        int gap = first;
        if (other.vehicle != tour.vehicle) {
            gap = random.nextBoolean() ? 0 : random.nextInt(other.length + 1);
            while (other.load[gap] > 0) {
                gap++;
            }
            trips.exchange(tour, first, end, other, gap, gap);
            gap += end - first;
        }
        tours.insert(other.vehicle, Math.min(gap, tours.of(other.vehicle).length), drop);
        tours.update(other.vehicle);
    }
}
