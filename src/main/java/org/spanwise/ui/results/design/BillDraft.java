package org.spanwise.ui.results.design;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spanwise.io.internal.equipment.PriceSheet;
import org.spanwise.model.Link;
import org.spanwise.model.Numbers;
import org.spanwise.model.Scenario;
import org.spanwise.model.Topology;
import org.spanwise.model.internal.bill.BillTerms;
import org.spanwise.model.internal.bill.Part;
import org.spanwise.model.internal.bill.PriceList;
import org.spanwise.model.internal.bill.Pricing;
import org.spanwise.model.internal.bill.SparePairs;

/** The bill's terms, prices and leases while their dialog is open. */
final class BillDraft {
    /** One row of the table of prices. */
    record PriceRow(Part part, String partNumber, @Nullable Double price) {}

    /** One row of the table of links. */
    record LinkRow(Link link, int sparePairs) {}

    private Scenario scenario;

    BillDraft(Scenario scenario) {
        this.scenario = scenario;
    }

    Scenario scenario() {
        return scenario;
    }

    BillTerms terms() {
        return scenario.brief().bill();
    }

    void change(UnaryOperator<BillTerms> change) {
        scenario = scenario.withBrief(scenario.brief().repriced(change.apply(terms())));
    }

    /** Every part, and last the prices that no part is left for. */
    List<PriceRow> prices() {
        Map<String, PriceList.Quote> quotes = terms().prices().quotes();
        return Stream.concat(
                        Part.all(scenario.settings()).stream(),
                        new Pricing(scenario).strays().stream().map(name -> new Part(name, "", 0)))
                .map(part -> Optional.ofNullable(quotes.get(part.name()))
                        .map(quote -> new PriceRow(part, quote.partNumber(), quote.price()))
                        .orElse(new PriceRow(part, "", null)))
                .toList();
    }

    void setPrices(List<PriceRow> rows) {
        Map<String, PriceList.Quote> quotes = new HashMap<>();
        for (PriceRow row : rows) {
            if (row.price != null) {
                quotes.put(row.part.name(), new PriceList.Quote(row.partNumber, row.price));
            }
        }
        change(old -> old.withPrices(new PriceList(old.prices().currency(), quotes)));
    }

    void setCurrency(String text) {
        change(old -> old.withPrices(new PriceList(text, old.prices().quotes())));
    }

    void take(PriceSheet sheet) {
        change(old -> old.withPrices(old.prices().with(sheet.prices())));
    }

    List<LinkRow> links() {
        Map<Integer, List<Link>> spares = SparePairs.byLink(scenario.topology());
        return scenario.topology().links().stream()
                .filter(link -> !SparePairs.isSpare(link))
                .map(link -> new LinkRow(
                        link, spares.getOrDefault(link.id(), List.of()).size()))
                .toList();
    }

    void setLinks(List<LinkRow> rows) {
        Map<Integer, LinkRow> byId = rows.stream().collect(Collectors.toMap(row -> row.link.id(), row -> row));
        Function<Link, LinkRow> edited = link -> byId.getOrDefault(link.id(), new LinkRow(link, 0));
        Topology topology = scenario.topology();
        scenario = SparePairs.withCounts(
                scenario.withTopology(topology.withLinks(
                        topology.links().stream().map(edited).map(LinkRow::link).toList())),
                (link, own) -> edited.apply(link).sparePairs);
    }

    /** What a design pays for the part where it has no price of its own. */
    String otherwise(PriceRow row) {
        Pricing pricing = new Pricing(scenario);
        if (row.price != null) {
            return "";
        }
        if (!pricing.isMoney()) {
            return Numbers.plain(row.part.catalogCost()) + " in the catalog's units";
        }
        return pricing.quote(row.part.name()).isPresent()
                ? "as " + row.part.general()
                : row.part.catalogCost() > 0 ? "unpriced" : "free";
    }
}
