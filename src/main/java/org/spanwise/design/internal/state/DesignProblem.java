package org.spanwise.design.internal.state;

import java.util.List;
import java.util.function.Function;
import org.spanwise.design.Horizon;
import org.spanwise.design.Service;
import org.spanwise.design.internal.failures.FailureModel;
import org.spanwise.design.internal.reach.ReachCache;
import org.spanwise.design.internal.routing.RiskGraph;
import org.spanwise.design.internal.routing.RouteCache;
import org.spanwise.model.Demand;
import org.spanwise.model.InputException;
import org.spanwise.model.Limits;
import org.spanwise.model.Protection;
import org.spanwise.model.Scenario;
import org.spanwise.model.internal.design.AllowedModes;

/** What is to be designed, whatever the power strategy. Safe across threads. */
public record DesignProblem(
        Scenario scenario,
        Forecast forecast,
        List<Service> services,
        RiskGraph graph,
        RouteCache routes,
        ReachCache cache,
        FailureModel failures) {
    /** Refuses at once what cannot be designed. */
    public static DesignProblem of(Scenario scenario, ReachCache cache) {
        Limits.check(scenario.demands().size(), Limits.DESIGNED_DEMANDS, "demands to design");
        if (scenario.settings().equipment().catalog().transceivers().isEmpty()) {
            throw new InputException(
                    "The catalog has no transceivers, and a design needs at least one. Add one, or go back to the built-in catalog.");
        }
        AllowedModes modes = scenario.brief().modes();
        if (modes.in(scenario.settings().equipment().catalog()).isEmpty()) {
            throw new InputException("The catalog has none of the allowed modes: " + String.join(", ", modes.names())
                    + ". Allow others.");
        }
        Forecast forecast = Forecast.of(scenario);
        List<Service> services = Services.of(scenario);
        if (services.isEmpty()) {
            throw new InputException("The demand list is empty. A demand is two nodes and a rate in Gb/s.");
        }
        RouteCache routes = cache.routes(scenario);
        return new DesignProblem(
                scenario, forecast, services, routes.graph(), routes, cache, new FailureModel(scenario, List.of()));
    }

    /** With each demand under this scheme. */
    public DesignProblem under(Function<Demand, Protection> scheme) {
        return new DesignProblem(scenario, forecast, Services.of(scenario, scheme), graph, routes, cache, failures);
    }

    public Horizon horizon() {
        return forecast.horizon();
    }
}
