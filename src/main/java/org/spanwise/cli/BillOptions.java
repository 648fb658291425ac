package org.spanwise.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.spanwise.io.internal.equipment.PriceSheet;
import org.spanwise.model.Choice;
import org.spanwise.model.Scenario;
import org.spanwise.model.internal.bill.BillScope;
import org.spanwise.model.internal.bill.BillTerms;
import org.spanwise.model.internal.bill.SparePairs;
import picocli.CommandLine.Option;

/** The options that say how a design is priced. Each replaces what the project has. */
final class BillOptions {
    @Option(
            names = "--bill",
            paramLabel = "line|whole",
            description =
                    "What the cost counts: the line, or also ROADMs, ports, spares, rent, energy and leases. Default: line.")
    private @Nullable String scope;

    @Option(
            names = "--prices",
            paramLabel = "FILE",
            description = "A price list: item, part_number, price and currency.")
    private @Nullable Path prices;

    @Option(
            names = "--spares-percent",
            paramLabel = "X",
            description = "The whole bill's spares, as a share of each part. Default: 0.")
    private @Nullable String spares;

    @Option(
            names = "--discount-percent",
            paramLabel = "X",
            description = "The rate at which the whole bill discounts later years. Default: 0.")
    private @Nullable String discount;

    @Option(
            names = "--spare-pairs",
            paramLabel = "N",
            description =
                    "Let a design lease up to N more fiber pairs on each link that has no count of its own; 0 for none anywhere.")
    private @Nullable String sparePairs;

    Scenario applyTo(Scenario scenario, Terminal terminal) {
        BillTerms terms = scenario.brief().bill();
        if (scope != null) {
            terms = terms.withScope(Choice.parse(BillScope.class, "--bill", scope));
        }
        if (spares != null) {
            terms = terms.withSparesPercent(Flags.number("--spares-percent", BillTerms.SPARES, spares));
        }
        if (discount != null) {
            terms = terms.withDiscountPercent(Flags.number("--discount-percent", BillTerms.DISCOUNT, discount));
        }
        if ((spares != null || discount != null) && !terms.isWhole()) {
            terminal.warn("Spares and the discount rate count only with --bill whole.");
        }
        if (prices != null) {
            PriceSheet sheet = PriceSheet.read(prices, scenario.settings());
            sheet.warnings().forEach(terminal::warn);
            terms = terms.withPrices(terms.prices().with(sheet.prices()));
        }
        Scenario billed = scenario.withBrief(scenario.brief().repriced(terms));
        if (sparePairs == null) {
            return billed;
        }
        int count = (int) Flags.number("--spare-pairs", SparePairs.COUNT, sparePairs);
        return SparePairs.withCounts(billed, (link, own) -> own > 0 && count > 0 ? own : count);
    }
}
