package org.spanwise.report;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.OS2WindowsMetricsTable;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeCollection;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.fontbox.util.autodetect.FontFileFinder;
import org.apache.pdfbox.io.RandomAccessReadBufferedFile;

/**
 * The fonts to embed for a text: a plain sans serif of the system's, then as many others as its characters need. Only
 * TrueType outlines can be embedded.
 */
final class PdfFonts {

    private static final List<List<String>> REGULAR_AND_BOLD = List.of(
            List.of("liberationsans-regular.ttf", "liberationsans-bold.ttf"),
            List.of("arial.ttf", "arialbd.ttf"),
            List.of("arial.ttf", "arial bold.ttf"),
            List.of("dejavusans.ttf", "dejavusans-bold.ttf"));
    private static final Pattern LIKELY = Pattern.compile("dejavusans\\.|ipag|goth|meiryo|arial unicode|segoeui\\.");

    private final Set<Integer> missing = new TreeSet<>();
    private final List<File> main;
    private final List<File> others = new ArrayList<>();

    PdfFonts(String text) {
        BundledFont.install();
        text.codePoints()
                .filter(point -> point > '~' && Character.getType(point) != Character.FORMAT)
                .forEach(missing::add);
        Map<String, File> files = new TreeMap<>();
        new FontFileFinder()
                .find().stream()
                        .map(File::new)
                        .forEach(file -> files.put(file.getName().toLowerCase(Locale.ROOT), file));
        main = REGULAR_AND_BOLD.stream().filter(files.keySet()::containsAll).findFirst().orElse(List.of()).stream()
                .map(files::get)
                .toList();
        if (main.isEmpty()) {
            try {
                cover(BundledFont.FONT);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        } else {
            covers(main.get(0));
        }
        files.entrySet().stream()
                .filter(file -> file.getKey().matches(".*\\.tt[fc]")
                        && !file.getKey().matches(".*(bold|italic|oblique|emoji).*"))
                .sorted(Comparator.comparing(
                        file -> !LIKELY.matcher(file.getKey()).find()))
                .map(Map.Entry::getValue)
                .forEachOrdered(file -> {
                    if (!missing.isEmpty() && covers(file)) {
                        others.add(file);
                    }
                });
    }

    /** Whether the file has any of the missing characters, which are then missing no more. */
    private boolean covers(File file) {
        int before = missing.size();
        try {
            if (file.getName().toLowerCase(Locale.ROOT).endsWith(".ttc")) {
                try (TrueTypeCollection collection = new TrueTypeCollection(file)) {
                    collection.processAllFonts(this::cover);
                }
            } else {
                try (TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBufferedFile(file))) {
                    cover(font);
                }
            }
            return missing.size() < before;
        } catch (IOException | RuntimeException e) {
            // A font that cannot be read is of no use, and no reason to stop.
            return false;
        }
    }

    private void cover(TrueTypeFont font) throws IOException {
        OS2WindowsMetricsTable metrics = font.getOS2Windows();
        int forbidden = OS2WindowsMetricsTable.FSTYPE_RESTRICTED
                | OS2WindowsMetricsTable.FSTYPE_NO_SUBSETTING
                | OS2WindowsMetricsTable.FSTYPE_BITMAP_ONLY;
        if (font.getTableMap().containsKey("glyf") && metrics != null && (metrics.getFsType() & forbidden) == 0) {
            CmapLookup glyphs = font.getUnicodeCmapLookup();
            missing.removeIf(point -> glyphs.getGlyphId(point) != 0);
        }
    }

    /** As CSS lists them. */
    String families() {
        return IntStream.rangeClosed(0, others.size()).mapToObj(i -> "font" + i).collect(Collectors.joining(", "));
    }

    void addTo(PdfRendererBuilder builder) {
        if (main.isEmpty()) {
            builder.useFont(BundledFont::open, "font0");
        } else {
            builder.useFont(main.get(0), "font0", 400, FontStyle.NORMAL, true);
            builder.useFont(main.get(1), "font0", 700, FontStyle.NORMAL, true);
        }
        for (int i = 0; i < others.size(); i++) {
            builder.useFont(others.get(i), "font" + (i + 1));
        }
    }

    Optional<String> warning() {
        return missing.isEmpty()
                ? Optional.empty()
                : Optional.of("No TrueType font on this computer has "
                        + missing.stream()
                                .limit(12)
                                .map(point -> String.format(Locale.ROOT, "%c (U+%04X)", point, point))
                                .collect(Collectors.joining(", "))
                        + (missing.size() > 12 ? " and more" : "")
                        + ". In the PDF such characters show as # until a font that has them is installed.");
    }
}
