package org.spanwise.io.internal.cells;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * What a column's heading says it holds, in English, Spanish, Portuguese, French, Italian, German, Japanese or Chinese.
 *
 * @param sure false for a hint such as "A" or "weight", which a better heading beats
 */
public record Heading(Field field, boolean sure) {
    private static final Pattern MARKS = Pattern.compile("[\\u0300-\\u036f]");
    private static final Pattern BREAKS =
            Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu}\\p{Ll})|(?<=\\p{L})(?=\\d)");
    private static final Set<String> PLACE =
            set("node nodes site city name id label pop location roadm station town vertex router point"
                    + " nodo ciudad nombre sitio knoten standort stadt ort noeud nœud ville nom citta nome cidade no code side endpoint"
                    + " 名前 名称 ノード ノード名 拠点 拠点名 局名 都市 节点");
    private static final Set<String> FROM = set(
            "from source src origin start ingress head aend nodea sitea citya fromnode sourcenode startnode startknoten"
                    + " origen desde de origem origine depart da von quelle anfang 始点 起点 発地 発ノード 始点ノード 源");
    private static final Set<String> TO = set(
            "to target destination dest dst tgt sink end egress tail zend bend nodeb nodez siteb sitez cityb tonode targetnode endnode zielknoten"
                    + " destino hasta para vers arrivee destinazione nach bis ziel ende 終点 终点 着地 着ノード 終点ノード 宿");
    private static final Set<String> LENGTH = set(
            "length lengths len distance dist lengthkm distancekm linklength distancia longitud largo comprimento"
                    + " longueur lunghezza distanza lange laenge entfernung distanz strecke streckenlange 距離 距离 長さ 亘長 长度");
    private static final Set<String> RATE =
            set("rate bitrate demand traffic bandwidth capacity volume trafico demanda capacidad trafic debit verkehr"
                    + " bedarf bandbreite traffico 需要 帯域 トラヒック トラフィック");
    private static final Set<String> OTHER =
            set("loss db att attenuation per max min delay latency ms year date count number fibers fibres pairs"
                    + " amplifiers channels wavelengths price eur usd index nr type notes note comment comments description remarks pmd gsnr osnr"
                    + " slack elevation altitude depth height");
    private static final Set<String> LATITUDE = set("lat latitude latitud latitudine breite breitengrad 緯度 纬度");
    private static final Set<String> LONGITUDE = set("lon lng long longitude longitudine langengrad laengengrad 経度 经度");
    private static final Set<String> STATUS = set("status statut stato 状態");
    private static final Set<String> CABLE = set("cable kabel cavo cabo ケーブル");
    private static final Set<String> SPAN = set("span spans vano vanos スパン");

    private static final Pattern SPAN_COUNT =
            Pattern.compile("((number|num|no|nr|n|numero)( of| de)? )?(spans|vanos)|spans? count");

    /** Lower case, without accents, and split wherever a word ends. */
    public static List<String> words(String text) {
        String plain =
                MARKS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD)).replaceAll("");
        return BREAKS.splitAsStream(plain)
                .filter(word -> !word.isEmpty())
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toList();
    }

    public static Set<String> set(String words) {
        return Set.copyOf(words(words));
    }

    public static boolean any(List<String> words, Set<String> vocabulary) {
        return words.stream().anyMatch(vocabulary::contains);
    }

    /** In a list of links or demands. */
    public static Heading ofPairs(String text) {
        Optional<Field> whole = BillHeadings.ofLinks(text).or(() -> FailureHeadings.ofLinks(text));
        if (whole.isPresent()) {
            return new Heading(whole.get(), true);
        }
        List<String> words = StatedUnit.words(text);
        List<String> rest = words.stream()
                .filter(word -> !PLACE.contains(word) && !word.equals("link"))
                .toList();
        // "Long. (km)" is short for a length in Spanish and French.
        if ((any(words, LATITUDE) || any(words, LONGITUDE))
                && Measure.LENGTH.factorIn(words).isEmpty()) {
            Field end = end(
                            rest.stream()
                                    .filter(word -> !LATITUDE.contains(word) && !LONGITUDE.contains(word))
                                    .toList(),
                            true)
                    .field;
            String axis = any(words, LATITUDE) ? "_LATITUDE" : "_LONGITUDE";
            return new Heading(end == Field.UNKNOWN ? Field.OTHER : Field.valueOf(end + axis), true);
        }
        List<String> untyped = rest.stream()
                .filter(word -> !DetailHeadings.isSiteType(List.of(word)))
                .toList();
        Field typed = untyped.size() < rest.size() ? end(untyped, true).field : Field.UNKNOWN;
        if (typed != Field.UNKNOWN) {
            return new Heading(Field.valueOf(typed + "_TYPE"), true);
        }
        Heading end = end(rest, rest.size() < words.size());
        return end.field == Field.UNKNOWN ? value(words) : new Heading(end.field, end.sure && !words.contains("id"));
    }

    private static Heading end(List<String> words, boolean namesPlace) {
        String word = String.join(
                "",
                words.size() > 1 && words.contains("de")
                        ? words.stream().filter(w -> !w.equals("de")).toList()
                        : words);
        if (FROM.contains(word) || TO.contains(word)) {
            return new Heading(FROM.contains(word) ? Field.FROM : Field.TO, true);
        }
        String letter = word.replaceFirst("^(end|extremo|n)(?=.$)", "");
        return new Heading(
                letter.matches("[a1ui]") ? Field.FROM : letter.matches("[bz2vj]") ? Field.TO : Field.UNKNOWN,
                namesPlace || !letter.equals(word));
    }

    /** Whether it calls its column a length, and does not only give a length's unit. */
    static boolean namesLength(String text) {
        return any(StatedUnit.words(text), LENGTH);
    }

    private static Heading value(List<String> words) {
        if (UnitColumns.isHeading(words)) {
            return new Heading(Field.OTHER, true);
        }
        boolean length = any(words, LENGTH) || Measure.LENGTH.factorIn(words).isPresent();
        Optional<Field> detail = DetailHeadings.of(words, any(words, SPAN), any(words, LENGTH));
        if (detail.isPresent()) {
            return new Heading(detail.get(), true);
        }
        if (words.size() < 3 && any(words, STATUS)) {
            return new Heading(Field.IN_SERVICE, false);
        }
        if (SPAN_COUNT.matcher(String.join(" ", words)).matches()) {
            return new Heading(Field.SPAN_COUNT, true);
        }
        if (any(words, OTHER) || (any(words, SPAN) && !length)) {
            return new Heading(Field.OTHER, true);
        }
        if (length) {
            return new Heading(
                    any(words, SPAN) ? Field.SPANS : Field.LENGTH,
                    !any(words, Set.of("air", "straight", "direct", "circle", "geodesic", "luftlinie")));
        }
        if (any(words, RATE) || Measure.RATE.factorIn(words).isPresent()) {
            return new Heading(words.contains("id") ? Field.OTHER : Field.RATE, true);
        }
        return rest(words);
    }

    private static Heading rest(List<String> words) {
        if (any(words, CABLE)) {
            return new Heading(Field.CABLE, true);
        }
        return switch (String.join("", words)) {
            case "inservice" -> new Heading(Field.IN_SERVICE, true);
            case "weight", "w" -> new Heading(Field.LENGTH, false);
            case "cost", "id", "linkid", "link", "no" -> new Heading(Field.OTHER, true);
            default -> new Heading(Field.UNKNOWN, false);
        };
    }

    /** In a list of nodes. */
    public static Heading ofNodes(String text) {
        List<String> words = words(text);
        if (any(words, LATITUDE)) {
            return new Heading(Field.LATITUDE, true);
        }
        if (any(words, LONGITUDE) || any(words, Set.of("longitud", "lange"))) {
            return new Heading(Field.LONGITUDE, true);
        }
        if (any(words, Set.of("core", "nucleo", "troncal", "kern", "コア"))) {
            return new Heading(Field.CORE, true);
        }
        if (any(
                words,
                Set.of("population", "poblacion", "habitantes", "einwohner", "popolazione", "populacao", "人口"))) {
            return new Heading(Field.POPULATION, true);
        }
        String joined = String.join("", words);
        if (joined.matches("(no|allows?|forbids?|can)?(regens?|regenerat(e|ors?|ion)|3r)(allowed|forbidden|banned)?")) {
            return new Heading(Field.REGENERATORS, true);
        }
        if (DetailHeadings.isEqualizers(joined)) {
            return new Heading(Field.EQUALIZERS, true);
        }
        if (DetailHeadings.isSiteType(words)) {
            return new Heading(Field.SITE_TYPE, !any(words, Set.of("class", "category", "equipment")));
        }
        if (joined.matches("(pos)?[xy](coord|coordinate|pos)?(km|m|meters|metres|mi|miles|ft|feet)?")) {
            return new Heading(joined.contains("x") ? Field.X : Field.Y, true);
        }
        if (words.isEmpty() || !PLACE.containsAll(words)) {
            return new Heading(Field.UNKNOWN, false);
        }
        return new Heading(
                any(words, Set.of("id", "no", "code")) ? Field.ID : Field.NAME,
                !any(words, Set.of("city", "town", "location", "pop", "ciudad", "stadt", "ville")));
    }
}
