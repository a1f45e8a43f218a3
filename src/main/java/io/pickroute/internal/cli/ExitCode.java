package io.pickroute.internal.cli;

import io.pickroute.plan.Status;

/** What the process returns. */
final class ExitCode {
    /** A plan, or a valid plan. */
    static final int OK = 0;
    /** Infeasible, or an invalid plan. */
    static final int REFUTED = 1;
    /** Bad input or usage. */
    static final int BAD_INPUT = 2;
    /** No plan and no proof within the limits. */
    static final int UNKNOWN = 3;
    /** Out of memory, or a fault of ours. */
    static final int FAULT = 70;

    private ExitCode() {}

    static int of(Status status) {
        return switch (status) {
            case OPTIMAL, FEASIBLE -> OK;
            case INFEASIBLE -> REFUTED;
            case UNKNOWN -> UNKNOWN;
        };
    }
}
