package io.pickroute.plan;

import java.util.List;

/**
 * The checker's answer.
 *
 * @param makespan the tick of the plan's last delivery; 0 if it delivers nothing
 * @param violations the broken rules, earliest first, at most {@link Checker#MOST_VIOLATIONS} of each rule
 */
public record Verdict(int makespan, List<Violation> violations) {
    /** Copies the list. */
    public Verdict {
        violations = List.copyOf(violations);
    }

    /** Returns whether the plan keeps every rule. */
    public boolean isValid() {
        return violations.isEmpty();
    }
}
