package org.spanwise.io.importers;

import java.util.List;
import org.spanwise.io.Format;
import org.spanwise.io.maps.FiberMap;
import org.spanwise.io.maps.GeoJson;
import org.spanwise.io.maps.Kml;
import org.spanwise.io.maps.Ofds;
import org.spanwise.model.InputException;

/** KML, KMZ, GeoJSON and the Open Fibre Data Standard: reads the map, for {@link MapNetwork} to make nodes and links of. */
record MapImporter(Format format) implements Importer {
    @Override
    public boolean accepts(Source source) {
        return switch (format) {
            case KML -> source.hasXmlRoot("kml");
            case OFDS -> source.isJson() && (Ofds.accepts(source.json()) || Ofds.acceptsGeoJson(source.json()));
            default -> source.isJson() && GeoJson.accepts(source.json());
        };
    }

    @Override
    public void read(Source source, Draft draft) {
        FiberMap map = new FiberMap(draft.remarks::warn);
        if (format == Format.KML) {
            readKml(source, map, draft.remarks);
        } else if (Ofds.accepts(source.json())) {
            Ofds.read(source.json(), map);
        } else {
            readGeoJson(source, map, draft.remarks);
        }
        if (map.points.isEmpty() && map.lines.isEmpty()) {
            throw new InputException("The map holds no points or lines. "
                    + String.join(" ", draft.remarks.warnings()).strip());
        }
        new MapNetwork(map, source.options(), draft).add();
    }

    private static void readKml(Source source, FiberMap map, Remarks remarks) {
        Kml.read(source.xml(), map);
        // GIS programs pack each layer as a document of its own, and leave the main one a list of them.
        boolean layered = map.points.isEmpty() && map.lines.isEmpty();
        if (!source.layers().isEmpty()) {
            if (layered) {
                remarks.forgetWarnings();
            }
            remarks.warn(
                    layered
                            ? "The KMZ's main document is empty, so the other KML files in it were read."
                            : "Only the KMZ's main document was read.");
        }
        for (byte[] layer : layered ? source.layers() : List.<byte[]>of()) {
            Kml.read(new Source(layer, source.options()).xml(), map);
        }
    }

    private static void readGeoJson(Source source, FiberMap map, Remarks remarks) {
        GeoJson.read(source.json(), map);
        if (map.lines.isEmpty() || map.points.isEmpty() || Ofds.acceptsGeoJson(source.json())) {
            source.companion().ifPresent(other -> {
                try {
                    GeoJson.read(new Source(other.bytes(), source.options()).json(), map);
                } catch (InputException e) {
                    throw e.at(other.name());
                }
                remarks.warn("The other half of the map was read from " + other.name() + ".");
            });
        }
    }
}
