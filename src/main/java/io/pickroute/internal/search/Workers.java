package io.pickroute.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;

/** Runs jobs side by side, so that a fault in one stops the others and reaches the caller. */
public final class Workers {
    private Workers() {}

    /** Runs the first job on this thread and each other on its own, and waits for all. Each must heed its stop. */
    public static void run(Stop stop, List<Consumer<Stop>> jobs) {
        AtomicReference<Throwable> fault = new AtomicReference<>();
        Stop shared = stop.or(() -> fault.get() != null);
        List<Thread> threads = new ArrayList<>();
        for (Consumer<Stop> job : jobs.subList(1, jobs.size())) {
            Thread thread = new Thread(() -> attempt(job, shared, fault), "pickroute-worker");
            thread.setDaemon(true);
            thread.start();
            threads.add(thread);
        }
        attempt(jobs.get(0), shared, fault);
        boolean interrupted = false;
        for (Thread thread : threads) {
            while (thread.isAlive()) {
                try {
                    thread.join();
                } catch (InterruptedException e) {
                    interrupted = true;
                    stop.trigger();
                    shared.trigger();
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        if (fault.get() instanceof Error error) {
            throw error;
        } else if (fault.get() instanceof RuntimeException exception) {
            throw exception;
        }
    }

    private static void attempt(Consumer<Stop> job, Stop stop, AtomicReference<Throwable> fault) {
        try {
            job.accept(stop);
        } catch (RuntimeException | Error e) {
            fault.compareAndSet(null, e);
        }
    }
}
