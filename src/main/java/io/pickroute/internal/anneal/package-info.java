/**
 * Simulated annealing over who picks what, in which trips and order. Start at {@link Annealing}.
 *
 * <ul>
 *   <li>The searches are {@link FirstPlan}, {@link Annealer} for light traffic, {@link TimetableSearch} for long picks and
 *       {@link LatenessSearch}. {@link Contest} sets one of them against the dispatcher.
 *   <li>{@link Tours} is what they change, by the moves of {@link RuinAndRecreate}. {@link TourAnnealing} prices tours on an
 *       empty floor, and {@link TimetableAnnealing} by a {@link Timetable}.
 *   <li>{@link ConflictRepair} makes tours a plan, which {@link Shortening} and {@link Polishing} improve.
 *   <li>{@link SearchState} holds all this for one thread, with its {@link Budget}.
 * </ul>
 */
@NullMarked
package io.pickroute.internal.anneal;

import org.jspecify.annotations.NullMarked;
