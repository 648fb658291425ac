package org.spanwise.design.internal.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spanwise.design.Carrier;
import org.spanwise.design.Horizon;
import org.spanwise.design.Obstacle;
import org.spanwise.design.Service;
import org.spanwise.design.internal.reach.ReachModel;

/**
 * One service while it is being designed: its routes, its rate in the current year, and its carriers. <i>Fixed</i> carriers
 * are locked or kept, or were bought in earlier years. <i>Tentative</i> ones are this year's, and the search may still take them out.
 */
public final class ServiceState {
    /** Rates that differ by less are the same. */
    public static final double SAME_GBPS = 1e-7;

    private final Service service;
    private final ServiceRoutes routes;
    private final Horizon horizon;
    /** By year from the first: what its demands ask for, and what the search provides for, with the bare rate rounded up. */
    private final List<Payload> asked;

    private final List<Payload> provided;
    /** By role, what its fixed carriers leave to be carried this year, and by the year that the search looks ahead to. */
    private final Payload[] needed = new Payload[2];

    private final Payload[] neededLater = new Payload[2];
    private final List<PlacedCarrier> fixed = new ArrayList<>();
    /** The accepted design's carriers that it keeps, and those of them that the search may move at present. */
    private final List<PlacedCarrier> kept = new ArrayList<>();

    private List<PlacedCarrier> movable = List.of();
    private List<PlacedCarrier> tentative = List.of();
    private int year;
    private int farthestYear;
    private double unplacedGbps;
    private @Nullable Obstacle obstacle;
    private @Nullable DetourCharge detourCharge;

    /** Finds its first routes, which takes a while. */
    public ServiceState(DesignProblem problem, ReachModel model, Service service) {
        this.service = service;
        horizon = problem.horizon();
        asked = IntStream.rangeClosed(horizon.firstYear(), horizon.lastYear())
                .mapToObj(each -> problem.forecast().payload(service, each, model.fastestGbps()))
                .toList();
        provided = asked.stream()
                .map(each -> each.withBare(model.roundedUp(each.bareGbps())))
                .toList();
        routes = new ServiceRoutes(model, problem.routes(), service, problem.failures());
    }

    public Service service() {
        return service;
    }

    public ServiceRoutes routes() {
        return routes;
    }

    /** Null unless it is restored. */
    public @Nullable DetourCharge detourCharge() {
        return detourCharge;
    }

    public void setDetourCharge(DetourCharge value) {
        detourCharge = value;
    }

    /** What restoring the carrier is expected to cost. */
    public double detourCost(PlacedCarrier carrier) {
        return detourCharge == null ? 0 : detourCharge.of(carrier);
    }

    public List<Carrier.Role> roles() {
        return service.isProtected() ? List.of(Carrier.Role.values()) : List.of(Carrier.Role.WORKING);
    }

    /** Goes on to a year, whose carriers are chosen with the needs of the farthest year in mind. */
    public void startYear(int value, int farthest) {
        year = value;
        farthestYear = farthest;
        findNeeds();
    }

    private void findNeeds() {
        Arrays.fill(needed, provided.get(0).emptied());
        Arrays.fill(neededLater, needed[0]);
        for (Carrier.Role role : roles()) {
            Packing packing = pack(role, fixed, provided);
            needed[role.ordinal()] = packing.left();
            packing.advance(year, farthestPayload());
            neededLater[role.ordinal()] = packing.left();
        }
        setTentative(tentative);
    }

    /** Up to the current year. */
    private Packing pack(Carrier.Role role, List<PlacedCarrier> carriers, List<Payload> byYear) {
        Packing packing = new Packing(PlacedCarrier.of(role, carriers), byYear.get(0));
        for (int each = horizon.firstYear(); each <= year; each++) {
            packing.advance(each, byYear.get(each - horizon.firstYear()));
        }
        return packing;
    }

    /** The tentative carriers are bought. */
    public void endYear() {
        fixed.addAll(tentative);
        movable = List.of();
        tentative = List.of();
        findNeeds();
    }

    public List<PlacedCarrier> fixed() {
        return Collections.unmodifiableList(fixed);
    }

    void addLocked(PlacedCarrier carrier) {
        fixed.add(carrier);
    }

    public void keep(PlacedCarrier carrier) {
        fixed.add(carrier);
        kept.add(carrier);
    }

    public void drop(PlacedCarrier carrier) {
        fixed.remove(carrier);
        kept.remove(carrier);
    }

    public List<PlacedCarrier> kept() {
        return List.copyOf(kept);
    }

    /** Whether the planner has locked the carrier, or has accepted it where it is. */
    public boolean isSettled(PlacedCarrier carrier) {
        return carrier.lock() != null || kept.contains(carrier);
    }

    /** Makes this year's kept carriers tentative. */
    public void allowMoves() {
        movable = kept.stream().filter(carrier -> carrier.year() == year).toList();
        fixed.removeAll(movable);
        tentative = Stream.concat(movable.stream(), tentative.stream()).toList();
        findNeeds();
    }

    /** The kept carriers that were made tentative, as they were. */
    public List<PlacedCarrier> movable() {
        return movable;
    }

    public long movedCount() {
        return movable.isEmpty()
                ? 0
                : movable.stream()
                        .filter(carrier -> !tentative.contains(carrier))
                        .count();
    }

    /** By year from the first, the Gb/s that a role would have no room for with these carriers. */
    public double[] shortfallsGbps(Carrier.Role role, List<PlacedCarrier> carriers) {
        Packing packing = new Packing(PlacedCarrier.of(role, carriers), provided.get(0));
        double[] shortfalls = new double[provided.size()];
        for (int n = 0; n < shortfalls.length; n++) {
            packing.advance(horizon.firstYear() + n, provided.get(n));
            shortfalls[n] = packing.left().gbps();
        }
        return shortfalls;
    }

    /** Whether the role would carry as much in every year, with another carrier or none in the place of a fixed one. */
    public boolean carriesAsMuch(PlacedCarrier carrier, @Nullable PlacedCarrier substitute) {
        double[] before = shortfallsGbps(carrier.role(), fixed);
        double[] after = shortfallsGbps(
                carrier.role(),
                fixed.stream()
                        .flatMap(each -> each.equals(carrier) ? Stream.ofNullable(substitute) : Stream.of(each))
                        .toList());
        return IntStream.range(0, before.length).allMatch(n -> after[n] <= before[n] + SAME_GBPS);
    }

    public void replaceFixed(UnaryOperator<PlacedCarrier> change) {
        fixed.replaceAll(change);
    }

    public List<PlacedCarrier> tentative() {
        return tentative;
    }

    public void setTentative(List<PlacedCarrier> carriers) {
        tentative = carriers;
        unplacedGbps = Math.max(
                left(needed, Carrier.Role.WORKING).gbps(),
                left(needed, Carrier.Role.PROTECTION).gbps());
    }

    private Payload left(Payload[] byRole, Carrier.Role role) {
        Payload left = byRole[role.ordinal()];
        for (PlacedCarrier carrier : tentative) {
            left = carrier.role() == role ? left.after(carrier.gbps()) : left;
        }
        return left;
    }

    /** Why it is not placed; null if it is, or if that is not known yet. */
    public @Nullable Obstacle obstacle() {
        return obstacle;
    }

    public void setObstacle(@Nullable Obstacle value) {
        obstacle = value;
    }

    /** What its demands ask for this year. */
    public Payload asked() {
        return asked.get(year - horizon.firstYear());
    }

    /** What it must carry in the year that the search looks ahead to. */
    public Payload farthestPayload() {
        return provided.get(farthestYear - horizon.firstYear());
    }

    /** What this year's carriers of the role must hold. */
    public Payload needed(Carrier.Role role) {
        return needed[role.ordinal()];
    }

    /** The same, with what the later years add. */
    public Payload neededLater(Carrier.Role role) {
        return neededLater[role.ordinal()];
    }

    /** What the later years need of the role, beyond all its carriers so far. */
    public Payload leftForLater(Carrier.Role role) {
        return left(neededLater, role);
    }

    public boolean isPlaced() {
        return unplacedGbps == 0;
    }

    /** As the search counts it. A locked carrier that does not close counts too, so that none is bought in its place. */
    public double placedGbps() {
        return provided.get(year - horizon.firstYear()).gbps() - unplacedGbps;
    }

    /** What is asked for, on those of the role's fixed carriers that close. */
    public Packing packing(Carrier.Role role) {
        return pack(role, fixed.stream().filter(PlacedCarrier::closes).toList(), asked);
    }

    /** Of what is asked for, what its fixed carriers that close can carry. */
    public Payload carried() {
        Payload left = roles().stream()
                .map(role -> packing(role).left())
                .max(Comparator.comparingDouble(Payload::gbps))
                .orElseThrow();
        return asked().plusCircuits(left.emptied(), left).withBare(asked().bareGbps() - left.bareGbps());
    }
}
