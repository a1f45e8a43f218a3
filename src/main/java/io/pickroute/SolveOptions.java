package io.pickroute;

import io.pickroute.plan.Plan;
import io.pickroute.plan.Progress;
import io.pickroute.warehouse.Limits;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** How to solve. Immutable: start from {@link #defaults()}, and each {@code with} method returns a changed copy. */
public final class SolveOptions {
    private static final int MOST_THREADS = 256;

    private Engine engine = Engine.AUTO;
    private Duration timeLimit = Duration.ofSeconds(30);
    private OptionalLong iterations = OptionalLong.empty();
    private long seed = 1;
    private int threads = Math.min(8, Runtime.getRuntime().availableProcessors());
    private OptionalInt horizon = OptionalInt.empty();
    private Optional<Plan> warmStart = Optional.empty();
    private PaperSchedule paperSchedule = PaperSchedule.PUBLISHED;
    private Consumer<Progress> listener = progress -> {};
    private BooleanSupplier cancel = () -> false;

    private SolveOptions() {}

    /** Returns the defaults: the {@code auto} engine, 30 seconds, seed 1, and a thread for each core up to 8. */
    public static SolveOptions defaults() {
        return new SolveOptions();
    }

    private SolveOptions copy() {
        SolveOptions copy = new SolveOptions();
        copy.engine = engine;
        copy.timeLimit = timeLimit;
        copy.iterations = iterations;
        copy.seed = seed;
        copy.threads = threads;
        copy.horizon = horizon;
        copy.warmStart = warmStart;
        copy.paperSchedule = paperSchedule;
        copy.listener = listener;
        copy.cancel = cancel;
        return copy;
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalArgumentException(otherwise);
        }
    }

    /** Chooses the engine. */
    public SolveOptions withEngine(Engine value) {
        SolveOptions copy = copy();
        copy.engine = value;
        return copy;
    }

    /** Limits the whole run, model building included. A proof ends it sooner. */
    public SolveOptions withTimeLimit(Duration value) {
        require(!value.isNegative(), "the time limit must not be negative");
        SolveOptions copy = copy();
        copy.timeLimit = value;
        return copy;
    }

    /** Limits the search by steps as well as by time. With one thread, one seed then gives one plan. */
    public SolveOptions withIterations(long value) {
        require(value >= 0, "the number of iterations must not be negative");
        SolveOptions copy = copy();
        copy.iterations = OptionalLong.of(value);
        return copy;
    }

    /** Seeds the random choices. */
    public SolveOptions withSeed(long value) {
        SolveOptions copy = copy();
        copy.seed = value;
        return copy;
    }

    /** Sets the most threads to use. */
    public SolveOptions withThreads(int value) {
        require(value >= 1 && value <= MOST_THREADS, "the number of threads must be from 1 to " + MOST_THREADS);
        SolveOptions copy = copy();
        copy.threads = value;
        return copy;
    }

    /** Accepts only plans of at most this makespan; infeasible then means that there is none within it. */
    public SolveOptions withHorizon(int value) {
        require(value >= 0 && value <= Limits.TICKS, "the horizon must be from 0 to " + Limits.TICKS);
        SolveOptions copy = copy();
        copy.horizon = OptionalInt.of(value);
        return copy;
    }

    /** Starts from a valid plan: the result is never worse. */
    public SolveOptions withWarmStart(Plan value) {
        SolveOptions copy = copy();
        copy.warmStart = Optional.of(value);
        return copy;
    }

    /** Sets how the {@link Engine#PAPER} engine cools. The other engines ignore it. */
    public SolveOptions withPaperSchedule(PaperSchedule value) {
        SolveOptions copy = copy();
        copy.paperSchedule = value;
        return copy;
    }

    /** Reports each better plan or bound. The listener runs on a solver thread, one call at a time: keep it quick. */
    public SolveOptions withListener(Consumer<Progress> value) {
        SolveOptions copy = copy();
        copy.listener = value;
        return copy;
    }

    /**
     * Ends the run, with its best plan so far, once the condition holds. It is asked often and from several threads;
     * {@code AtomicBoolean::get} suits. Interrupting the calling thread has the same effect.
     */
    public SolveOptions withCancel(BooleanSupplier value) {
        SolveOptions copy = copy();
        copy.cancel = value;
        return copy;
    }

    /** Returns the engine. */
    public Engine engine() {
        return engine;
    }

    /** Returns the time limit. */
    public Duration timeLimit() {
        return timeLimit;
    }

    /** Returns the limit on steps, if any. */
    public OptionalLong iterations() {
        return iterations;
    }

    /** Returns the seed. */
    public long seed() {
        return seed;
    }

    /** Returns the most threads to use. */
    public int threads() {
        return threads;
    }

    /** Returns the largest makespan accepted, if any. */
    public OptionalInt horizon() {
        return horizon;
    }

    /** Returns the plan to start from, if any. */
    public Optional<Plan> warmStart() {
        return warmStart;
    }

    /** Returns how the {@link Engine#PAPER} engine cools. */
    public PaperSchedule paperSchedule() {
        return paperSchedule;
    }

    Consumer<Progress> listener() {
        return listener;
    }

    BooleanSupplier cancel() {
        return cancel;
    }
}
