package org.spanwise.model;

/** Every scalar setting of a scenario, declared once for the inspector, the project file and the command line. */
public enum Setting {
    SYMBOL_RATE_GBD(
            "symbolRateGbd",
            64,
            Quantity.real(
                    "Symbol rate",
                    "GBd",
                    8,
                    256,
                    "Every channel's symbol rate. With the roll-off it sets the slot width.")),
    ROLL_OFF(
            "rollOff",
            0.05,
            Quantity.real("Roll-off", "", 0, 1, "How much wider than the symbol rate a channel's spectrum is.")),
    CHANNEL_SPACING_GHZ(
            "channelSpacingGhz",
            Double.POSITIVE_INFINITY,
            Quantity.real(
                    "Channel spacing",
                    "GHz",
                    12.5,
                    1000,
                    "The comb's spacing, where it is wider than the slot that the symbol rate needs; none for that slot.")),
    MAX_SPAN_KM(
            "maxSpanKm",
            80,
            Quantity.real(
                    "Maximum span",
                    "km",
                    1,
                    300,
                    "A link with automatic spans is cut into the fewest equal spans no longer than this.")),
    ROUTE_FACTOR(
            "routeFactor",
            1.2,
            Quantity.real(
                    "Route factor",
                    "",
                    1,
                    5,
                    "Cable length over great-circle distance, for links whose length is estimated.")),
    MAX_POWER_DBM(
            "maxPowerDbm", 6, Quantity.real("Power cap", "dBm", -20, 15, "No channel is launched above this power.")),
    FIXED_POWER_DBM(
            "fixedPowerDbm",
            0,
            Quantity.real(
                    "Fixed power",
                    "dBm",
                    -30,
                    15,
                    "The launch power of every channel in every span under the Fixed strategy.")),
    CONNECTOR_LOSS_DB(
            "connectorLossDb",
            0,
            Quantity.real("Connector loss", "dB", 0, 5, "The loss of the connector at each end of a span.")),
    SPLICE_LOSS_DB(
            "spliceLossDb",
            0,
            Quantity.real("Splice loss", "dB", 0, 0.5, "The loss of one splice, spread along the fiber.")),
    SPLICE_SPACING_KM(
            "spliceSpacingKm", 2, Quantity.real("Splice spacing", "km", 0.5, 100, "The distance between splices.")),
    MIN_GAIN_DB(
            "minGainDb",
            0,
            Quantity.real(
                    "Minimum gain", "dB", 0, 30, "A span with less loss than this is padded before its amplifier.")),
    OUTPUT_LIMIT_DBM(
            "outputLimitDbm",
            Double.POSITIVE_INFINITY,
            Quantity.real(
                    "Amplifier output limit",
                    "dBm",
                    0,
                    40,
                    "The most total power that each band's amplifier can deliver; none for no limit.")),
    BOOSTER_GAIN_DB(
            "boosterGainDb",
            0,
            Quantity.real(
                    "Booster gain",
                    "dB",
                    0,
                    35,
                    "The gain of the amplifier that makes up for the ROADM at the start of each link.")),
    ROADM_OUTPUT_DBM(
            "roadmOutputDbm",
            Double.POSITIVE_INFINITY,
            Quantity.real(
                    "ROADM output",
                    "dBm",
                    -60,
                    20,
                    "A channel's power at the booster's input. The booster's gain then follows from the launch power; none for a set gain.")),
    ADD_DROP_OSNR_DB(
            "addDropOsnrDb",
            Double.POSITIVE_INFINITY,
            Quantity.real(
                    "Add/drop OSNR",
                    "dB",
                    10,
                    100,
                    "The OSNR of adding and dropping together, in 0.1 nm, counted once for a lightpath; none for no noise.")),
    PUMP_ABOVE_LOSS_DB(
            "pumpAboveLossDb",
            0,
            Quantity.real(
                    "Pump spans from",
                    "dB",
                    0,
                    100,
                    "A network's span gets the scenario's pumps only if it has at least this loss, without padding.")),
    AUTO_PUMPS(
            "autoPumps",
            3,
            Quantity.integer("Automatic pumps", 1, Pumps.MOST, "The most pumps that are chosen for one span.")),
    AUTO_PUMP_MW(
            "autoPumpMw",
            500,
            Quantity.real("Most for one pump", "mW", 1, 1000, "The most power of each automatic pump.")),
    AUTO_PUMP_TOTAL_MW(
            "autoPumpTotalMw",
            1000,
            Quantity.real("Most for all pumps", "mW", 1, 8000, "The most power of a span's automatic pumps together.")),
    AUTO_PUMP_GAP_THZ(
            "autoPumpGapThz",
            2,
            Quantity.real(
                    "Gap below the pumps",
                    "THz",
                    0.2,
                    20,
                    "Automatic pumps stay at least this far above the highest channel.")),
    AUTO_PUMP_MAX_THZ(
            "autoPumpMaxThz",
            222,
            Quantity.real("Highest pump", "THz", 190, 230, "Automatic pumps stay at or below this frequency.")),
    PDL_DB(
            "pdlDb",
            0,
            Quantity.real("PDL per node", "dB", 0, 3, "Polarization-dependent loss of each node on a path.")),
    TRANSCEIVER_SNR_DB(
            "transceiverSnrDb",
            36,
            Quantity.real(
                    "Transceiver SNR",
                    "dB",
                    10,
                    100,
                    "The signal-to-noise ratio of a transmitter and receiver back to back.")),
    FILTERING_DB(
            "filteringDb",
            0.1,
            Quantity.real(
                    "Filtering penalty", "dB", 0, 3, "The GSNR lost at each node that a lightpath passes through.")),
    AGING_MARGIN_DB(
            "agingMarginDb",
            1,
            Quantity.real("Aging margin", "dB", 0, 10, "GSNR held back on every lightpath for aging and repairs.")),
    PATHS_PER_PAIR(
            "pathsPerPair",
            3,
            Quantity.integer("Paths per pair", 1, 10, "How many loop-free paths each pair of core nodes may use.")),
    MIN_REQUEST_GBPS(
            "minRequestGbps",
            100,
            Quantity.real(
                    "Smallest request",
                    "Gb/s",
                    10,
                    2000,
                    "Requests ask for a whole multiple of this rate, each multiple equally often.")),
    REQUEST_SIZES(
            "requestSizes",
            6,
            Quantity.integer("Request sizes", 1, 32, "The largest request, as a multiple of the smallest.")),
    TARGET_BLOCKING_PERCENT(
            "targetBlockingPercent",
            1,
            Quantity.real(
                    "Blocking target",
                    "%",
                    0.01,
                    10,
                    "Throughput is the carried load when this share of the offered traffic has been blocked.")),
    RUNS(
            "runs",
            1000,
            Quantity.integer(
                    "Runs",
                    1,
                    100_000,
                    "How many times the network is filled with fresh random requests, where they never leave.")),
    SEED(
            "seed",
            1,
            Quantity.integer("Seed", -1e15, 1e15, "Fixes every random draw: the same seed gives the same results.")),
    EQUALIZER_TOLERANCE_DB(
            "equalizerToleranceDb",
            1,
            Quantity.real(
                    "Equalizer tolerance",
                    "dB",
                    0.01,
                    20,
                    "Automatic equalizers keep a link's worst channel within this of having one after every span.")),
    NETWORK_SIGMA_DB(
            "networkSigmaDb",
            1,
            Quantity.real(
                    "Network error, σ",
                    "dB",
                    0.01,
                    10,
                    "How far the noise of all links together may be from the model in a band, before any reading.")),
    LINK_SIGMA_DB(
            "linkSigmaDb",
            0.7,
            Quantity.real(
                    "Link error, σ",
                    "dB",
                    0.01,
                    10,
                    "How far one link's noise may be from the model beyond that, before any reading.")),
    TILT_SIGMA_DB(
            "tiltSigmaDb",
            0.5,
            Quantity.real(
                    "Tilt error, σ",
                    "dB",
                    0.01,
                    10,
                    "How far a link's error at a band's edge may be from that in its middle, before any reading.")),
    DIRECTION_SIGMA_DB(
            "directionSigmaDb",
            0.5,
            Quantity.real(
                    "Direction error, σ",
                    "dB",
                    0.01,
                    10,
                    "How far each direction's error may be from its link's, where the link was also read backward.")),
    READING_SIGMA_DB(
            "readingSigmaDb",
            0.3,
            Quantity.real(
                    "Reading error, σ", "dB", 0.01, 10, "How far a channel's reading may be from its true OSNR.")),
    MOST_REGENERATORS(
            "mostRegenerators",
            Double.POSITIVE_INFINITY,
            Quantity.integer(
                    "Most regenerators",
                    0,
                    100,
                    "The most regenerators on one carrier of a design; none for no limit.")),
    LONGEST_DETOUR(
            "longestDetour",
            Double.POSITIVE_INFINITY,
            Quantity.real(
                    "Longest detour",
                    "",
                    1,
                    100,
                    "How many times as long as the shortest a design's route may be; none for no limit. Under 1+1, the shortest disjoint pair is the measure.")),
    RESERVE_PERCENT(
            "reservePercent",
            0,
            Quantity.real(
                    "Spectrum in reserve",
                    "%",
                    0,
                    90,
                    "The share of each band, at its upper edge, that a design leaves free on every link.")),
    CONFIDENCE_PERCENT(
            "confidencePercent",
            Double.POSITIVE_INFINITY,
            Quantity.real(
                    "Confidence",
                    "%",
                    50,
                    99.99,
                    "The least chance that each segment of a design must have of closing, given the model's error; none to ask only for a margin of 0 dB.")),
    MARGIN_GOAL_DB(
            "marginGoalDb",
            2,
            Quantity.real(
                    "Margin goal",
                    "dB",
                    0,
                    10,
                    "Once a design's cost is settled, its margins are raised up to this wherever that is free.")),
    CUTS_PER_1000_KM(
            "cutsPer1000Km",
            2,
            Quantity.real(
                    "Cuts a year in 1,000 km",
                    "",
                    0,
                    1000,
                    "How often fiber is cut, on links with no figure of their own.")),
    CUT_REPAIR_HOURS(
            "cutRepairHours",
            24,
            Quantity.real(
                    "Repair of a cut",
                    "h",
                    0,
                    8760,
                    "How long a cut takes to mend, on links with no figure of their own.")),
    NODE_FAILURES(
            "nodeFailuresPerYear",
            0,
            Quantity.real("Node failures a year", "", 0, 100, "How often one node fails as a whole.")),
    NODE_REPAIR_HOURS(
            "nodeRepairHours", 12, Quantity.real("Repair of a node", "h", 0, 8760, "How long a node takes to mend.")),
    AMPLIFIER_FAILURES(
            "amplifierFailuresPerYear",
            0,
            Quantity.real(
                    "Amplifier failures a year",
                    "",
                    0,
                    100,
                    "How often one amplifier fails, and with it one band of its link.")),
    AMPLIFIER_REPAIR_HOURS(
            "amplifierRepairHours",
            12,
            Quantity.real("Repair of an amplifier", "h", 0, 8760, "How long an amplifier takes to replace.")),
    TRANSCEIVER_FAILURES(
            "transceiverFailuresPerYear",
            0,
            Quantity.real(
                    "Transceiver failures a year",
                    "",
                    0,
                    100,
                    "How often one transceiver fails, and with it its carrier.")),
    TRANSCEIVER_REPAIR_HOURS(
            "transceiverRepairHours",
            12,
            Quantity.real("Repair of a transceiver", "h", 0, 8760, "How long a transceiver takes to replace."));

    /** The value of an optional limit that is switched off. */
    public static final double NONE = Double.POSITIVE_INFINITY;

    private final String key;
    private final double defaultValue;
    private final Quantity quantity;

    Setting(String key, double defaultValue, Quantity quantity) {
        this.key = key;
        this.defaultValue = defaultValue;
        this.quantity = quantity;
    }

    /** Its name in the project file. */
    public String key() {
        return key;
    }

    /** Its value under the published assumptions. */
    public double defaultValue() {
        return defaultValue;
    }

    public Quantity quantity() {
        return quantity;
    }

    /** Whether it may be {@link #NONE}. */
    public boolean optional() {
        return defaultValue == NONE;
    }

    /** Reads what a planner typed; blank or "none" switches an optional limit off. */
    public double parse(String text) {
        return optional() && (text.isBlank() || text.strip().equalsIgnoreCase("none")) ? NONE : quantity.parse(text);
    }

    /** The value with its unit, or "none". */
    public String format(double value) {
        return value == NONE ? "none" : quantity.format(value);
    }
}
