package io.pickroute.plan;

import java.time.Duration;
import java.util.OptionalInt;

/**
 * Where a run stood when its plan or its bound improved.
 *
 * @param elapsed the time since the run began
 * @param makespan the best plan's makespan; empty before the first plan
 * @param lowerBound the best proved bound
 */
public record Progress(Duration elapsed, OptionalInt makespan, int lowerBound) {}
