package io.pickroute.internal.grid;

import io.pickroute.plan.Event;
import io.pickroute.plan.Plan;
import io.pickroute.plan.Route;
import io.pickroute.warehouse.Cell;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Translates between an engine's {@link Schedule} and the user's {@link Plan}. */
public final class Plans {
    private Plans() {}

    /** Returns the plan, with makespan + 1 cells in every path. Drops name only the items that the schedule picks. */
    public static Plan toPlan(Problem problem, Schedule schedule) {
        List<Route> routes = new ArrayList<>();
        for (int v = 0; v < problem.vehicles; v++) {
            List<Cell> path = new ArrayList<>(schedule.makespan + 1);
            for (int tick = 0; tick <= schedule.makespan; tick++) {
                path.add(problem.grid.cell(schedule.cellAt(v, tick)));
            }
            List<Event> events = new ArrayList<>();
            List<String> aboard = new ArrayList<>();
            for (int k = 0; k < schedule.tasks[v].length; k++) {
                if (schedule.tasks[v][k] == Schedule.DROP) {
                    events.add(new Event.Drop(aboard, schedule.times[v][k]));
                    aboard.clear();
                } else {
                    String item =
                            problem.instance.items().get(schedule.tasks[v][k]).id();
                    events.add(new Event.Pick(item, schedule.times[v][k]));
                    aboard.add(item);
                }
            }
            routes.add(new Route(problem.instance.vehicles().get(v).id(), path, events));
        }
        return new Plan(routes);
    }

    /** Returns the schedule of a valid plan, without its drops of nothing. */
    public static Schedule toSchedule(Problem problem, Plan plan) {
        Map<String, Integer> items = new HashMap<>();
        for (int i = 0; i < problem.items; i++) {
            items.put(problem.instance.items().get(i).id(), i);
        }
        Map<String, Route> routes = new HashMap<>();
        for (Route route : plan.routes()) {
            routes.put(route.vehicle(), route);
        }
        int[][] paths = new int[problem.vehicles][];
        int[][] tasks = new int[problem.vehicles][];
        int[][] times = new int[problem.vehicles][];
        for (int v = 0; v < problem.vehicles; v++) {
            Route route = Objects.requireNonNull(
                    routes.get(problem.instance.vehicles().get(v).id()));
            paths[v] = problem.grid.indices(route.path());
            int[] task = new int[route.events().size()];
            int[] time = new int[task.length];
            int count = 0;
            for (Event event : route.events()) {
                if (!(event instanceof Event.Drop drop && drop.items().isEmpty())) {
                    task[count] = event instanceof Event.Pick pick
                            ? Objects.requireNonNull(items.get(pick.item()))
                            : Schedule.DROP;
                    time[count++] = event.time();
                }
            }
            tasks[v] = Arrays.copyOf(task, count);
            times[v] = Arrays.copyOf(time, count);
        }
        return new Schedule(problem, paths, tasks, times);
    }
}
