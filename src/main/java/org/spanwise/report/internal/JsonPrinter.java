package org.spanwise.report.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;
import org.spanwise.io.table.Table;

/** Streams one JSON object, so that a large network's lightpaths need no tree in memory. */
public final class JsonPrinter {
    /** Past this a result's digits are rounding noise. */
    private static final double KEPT = 1e9;

    private final JsonGenerator json;

    private interface Writing {
        void run() throws IOException;
    }

    private JsonPrinter(JsonGenerator json) {
        this.json = json;
    }

    public static void print(PrintWriter out, Consumer<JsonPrinter> fields) {
        write(() -> {
            JsonFactory factory = JsonFactory.builder()
                    .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                    .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                    .build();
            try (JsonGenerator json = factory.createGenerator(out).useDefaultPrettyPrinter()) {
                json.writeStartObject();
                fields.accept(new JsonPrinter(json));
                json.writeEndObject();
            }
        });
        out.println();
    }

    public void text(String key, String value) {
        write(() -> json.writeStringField(key, value));
    }

    public void flag(String key, boolean value) {
        write(() -> json.writeBooleanField(key, value));
    }

    public void count(String key, long value) {
        write(() -> json.writeNumberField(key, value));
    }

    /** A figure that does not exist, such as the confidence interval of a single run, is null. */
    public void number(String key, double value) {
        write(() -> {
            json.writeFieldName(key);
            number(value);
        });
    }

    /** With all its digits, for a share whose distance from 1 is what matters. */
    public void share(String key, double value) {
        write(() -> json.writeNumberField(key, value));
    }

    /** 0 stands for no rank, which is null. */
    public void rank(int rank) {
        if (rank > 0) {
            count("rank", rank);
        } else {
            write(() -> json.writeNullField("rank"));
        }
    }

    public void numbers(String key, double[] values) {
        array(key, () -> {
            for (double value : values) {
                number(value);
            }
        });
    }

    public void counts(String key, int[] values) {
        write(() -> {
            json.writeFieldName(key);
            json.writeArray(values, 0, values.length);
        });
    }

    public void texts(String key, List<String> values) {
        array(key, () -> {
            for (String value : values) {
                json.writeString(value);
            }
        });
    }

    /** An array for each row. An empty cell is null. */
    public void cells(String key, List<List<Table.Cell>> rows) {
        array(key, () -> {
            for (List<Table.Cell> row : rows) {
                json.writeStartArray();
                for (Table.Cell cell : row) {
                    if (cell instanceof Table.Text text && !text.value().isEmpty()) {
                        json.writeString(text.value());
                    } else {
                        number(cell instanceof Table.Amount amount ? amount.value() : Double.NaN);
                    }
                }
                json.writeEndArray();
            }
        });
    }

    public void object(String key, Runnable fields) {
        write(() -> {
            json.writeObjectFieldStart(key);
            fields.run();
            json.writeEndObject();
        });
    }

    public <T> void objects(String key, List<T> items, Consumer<T> fields) {
        array(key, () -> {
            for (T item : items) {
                json.writeStartObject();
                fields.accept(item);
                json.writeEndObject();
            }
        });
    }

    private void array(String key, Writing values) {
        write(() -> {
            json.writeArrayFieldStart(key);
            values.run();
            json.writeEndArray();
        });
    }

    private void number(double value) throws IOException {
        if (Double.isFinite(value)) {
            json.writeNumber(Math.rint(value * KEPT) / KEPT + 0.0);
        } else {
            json.writeNull();
        }
    }

    private static void write(Writing writing) {
        try {
            writing.run();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
