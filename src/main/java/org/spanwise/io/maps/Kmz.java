package org.spanwise.io.maps;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.spanwise.model.InputException;
import org.spanwise.model.Limits;

/** KML in a zip file. It is unpacked in memory, within the limit on a file's size. */
public final class Kmz {
    private Kmz() {}

    /** Its KML documents, the main one first; none if the bytes are not a KMZ. */
    public static List<byte[]> documents(byte[] bytes) {
        String head = new String(bytes, 0, Math.min(bytes.length, 300), StandardCharsets.ISO_8859_1);
        if (!head.startsWith("PK\3\4")) {
            return List.of();
        }
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            if (entries.stream().anyMatch(entry -> entry.getName().equals("[Content_Types].xml"))) {
                return List.of();
            }
            List<byte[]> documents = new ArrayList<>();
            int left = Limits.FILE_BYTES;
            for (ZipArchiveEntry entry : entries.stream()
                    .filter(each -> each.getName().matches("(?is)(?!__MACOSX/).*\\.kml"))
                    .sorted(Comparator.comparing(
                                    (ZipArchiveEntry each) -> each.getName().contains("/"))
                            .thenComparing(each -> !each.getName().equalsIgnoreCase("doc.kml")))
                    .toList()) {
                try (InputStream in = zip.getInputStream(entry)) {
                    documents.add(in.readNBytes(left + 1));
                }
                left -= documents.get(documents.size() - 1).length;
                if (left < 0) {
                    throw new InputException(
                            "The KMZ is too large when unpacked. The limit is " + (Limits.FILE_BYTES >> 20) + " MB.");
                }
            }
            if (documents.isEmpty()
                    && entries.stream().noneMatch(entry -> entry.getName().matches("xl/.*|mimetype"))) {
                throw new InputException(
                        "This zip file is neither an Excel workbook nor a KMZ: it holds no .kml file.");
            }
            return documents;
        } catch (IOException e) {
            if (head.toLowerCase(Locale.ROOT).contains(".kml")) {
                throw new InputException(
                        "This KMZ cannot be read: it is damaged, cut short or protected by a password.", e);
            }
            return List.of();
        }
    }
}
