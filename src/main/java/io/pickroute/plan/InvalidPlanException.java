package io.pickroute.plan;

/** Thrown when a plan that a run should build on, such as a warm start, breaks a rule. */
public final class InvalidPlanException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final transient Verdict verdict;

    /** Takes the verdict on the plan, which has at least one violation. */
    public InvalidPlanException(Verdict verdict) {
        super("the plan is invalid: " + verdict.violations().get(0)
                + (verdict.violations().size() > 1
                        ? " (and " + (verdict.violations().size() - 1) + " more)"
                        : ""));
        this.verdict = verdict;
    }

    /** Returns the verdict, with every violation. */
    public Verdict verdict() {
        return verdict;
    }
}
