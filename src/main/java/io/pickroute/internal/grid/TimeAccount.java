package io.pickroute.internal.grid;

import io.pickroute.plan.Plan;
import io.pickroute.plan.TimeUse;
import io.pickroute.warehouse.Instance;
import java.util.List;

/** Works out where each vehicle's time goes. */
public final class TimeAccount {
    private TimeAccount() {}

    /** Returns the account of each route of a valid plan. */
    public static List<TimeUse> of(Instance instance, Plan plan) {
        return List.of();
    }
}
