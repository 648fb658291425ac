package org.spanwise.design.internal.search;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.spanwise.design.internal.reach.Margins;
import org.spanwise.design.internal.reach.Mode;
import org.spanwise.design.internal.reach.ReachModel;
import org.spanwise.design.internal.reach.SegmentPlan;
import org.spanwise.design.internal.state.PlacedCarrier;
import org.spanwise.design.internal.state.ServiceState;
import org.spanwise.work.Job;

/**
 * Raises a finished design's least margins toward a goal, the least first, by other slots and by modes that cost no more. A
 * carrier with room to spare may take a slower mode. Routes, regenerators and bands stay, and so does what each year carries.
 */
final class MarginRaising {
    /** A smaller gain is not looked for. */
    private static final double LEAST_GAIN_DB = 0.05;

    private record Entry(ServiceState state, PlacedCarrier carrier, double marginDb) {}

    private final Allocation allocation;
    private final ReachModel model;
    private final CBandRetuning retuning;
    private final double goalDb;

    MarginRaising(Allocation allocation, CBandRetuning retuning, double goalDb) {
        this.allocation = allocation;
        this.retuning = retuning;
        this.goalDb = goalDb;
        model = allocation.model();
    }

    void run(List<ServiceState> services, Job job) {
        List<Entry> entries = services.stream()
                .flatMap(state -> state.fixed().stream()
                        .filter(carrier -> !state.isSettled(carrier))
                        .map(carrier -> new Entry(state, carrier, marginDb(carrier))))
                .filter(entry -> entry.marginDb < goalDb)
                .sorted(Comparator.comparingDouble(Entry::marginDb))
                .toList();
        for (Entry entry : entries) {
            job.checkCancelled();
            allocation.remove(entry.carrier);
            PlacedCarrier found = raised(entry.state, entry.carrier);
            PlacedCarrier raised =
                    entry.state.detourCost(found) <= entry.state.detourCost(entry.carrier) ? found : entry.carrier;
            allocation.add(raised);
            entry.state.replaceFixed(carrier -> carrier.equals(entry.carrier) ? raised : carrier);
        }
    }

    private static double marginDb(PlacedCarrier carrier) {
        return carrier.slots().stream().mapToDouble(carrier::marginDb).min().orElseThrow();
    }

    /** The fastest bit rate that reaches the goal, or else the one with the most margin. */
    private PlacedCarrier raised(ServiceState state, PlacedCarrier carrier) {
        PlacedCarrier best = carrier.withSlots(carrier.slots().stream()
                .map(slot -> bestSlot(carrier, slot, carrier.gbps(), carrier.marginDb(slot) + LEAST_GAIN_DB)
                        .orElse(slot))
                .toList());
        for (int rate = 0; rate < model.ratesGbps().length && marginDb(best) < goalDb; rate++) {
            double gbps = model.ratesGbps()[rate];
            if (gbps >= carrier.gbps()) {
                continue;
            }
            PlacedCarrier.Slot any = carrier.slots().get(0);
            SegmentPlan slower = any.segment().withMode(model.modesOfRate(rate).get(0));
            if (!state.carriesAsMuch(
                    carrier, carrier.withSlots(List.of(new PlacedCarrier.Slot(slower, any.firstCell()))))) {
                break;
            }
            double leastDb = Math.min(goalDb, marginDb(best) + LEAST_GAIN_DB);
            List<PlacedCarrier.Slot> slots = carrier.slots().stream()
                    .flatMap(slot -> bestSlot(carrier, slot, gbps, leastDb).stream())
                    .toList();
            best = slots.size() == carrier.slots().size() ? carrier.withSlots(slots) : best;
        }
        return best;
    }

    /** The first that reaches the goal, in the narrowest mode; or else that with the most margin, if it has at least this. */
    private Optional<PlacedCarrier.Slot> bestSlot(
            PlacedCarrier carrier, PlacedCarrier.Slot slot, double gbps, double leastDb) {
        if (leastDb > goalDb) {
            return Optional.empty();
        }
        Margins.Stretch stretch = carrier.route().stretch(slot.segment());
        List<SegmentPlan> plans = model.modes().stream()
                .filter(mode -> mode.gbps() == gbps)
                .sorted(Comparator.comparingInt(Mode::cells))
                .map(slot.segment()::withMode)
                .filter(plan -> cost(carrier, plan) <= cost(carrier, slot.segment()))
                .toList();
        PlacedCarrier.Slot best = null;
        double reachedDb = leastDb;
        for (SegmentPlan plan : plans) {
            BitSet taken = retuning.takenWithinRange(carrier.route(), slot, plan);
            int cell = model.firstFit(stretch, plan, taken, reachedDb);
            if (cell < 0) {
                continue;
            }
            int atGoal = model.firstFit(stretch, plan, taken, goalDb);
            if (atGoal >= 0) {
                return Optional.of(new PlacedCarrier.Slot(plan, atGoal));
            }
            for (double missedDb = goalDb; missedDb - reachedDb > LEAST_GAIN_DB; ) {
                double middleDb = (reachedDb + missedDb) / 2;
                int found = model.firstFit(stretch, plan, taken, middleDb);
                if (found < 0) {
                    missedDb = middleDb;
                } else {
                    cell = found;
                    reachedDb = middleDb;
                }
            }
            best = new PlacedCarrier.Slot(plan, cell);
            reachedDb = Math.min(goalDb, reachedDb + LEAST_GAIN_DB);
        }
        return Optional.ofNullable(best);
    }

    private double cost(PlacedCarrier carrier, SegmentPlan plan) {
        return allocation.costs().ownCost(carrier.withSlots(List.of(new PlacedCarrier.Slot(plan, 0))));
    }
}
