package org.caudex.io.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;

/** Makes JSON documents. */
public final class Json {
    public interface Fields {
        void write(JsonGenerator json) throws IOException;
    }

    private Json() {}

    /** Returns one indented object and a line end. */
    public static String object(Fields fields) {
        return object(fields, true) + "\n";
    }

    public static String compactObject(Fields fields) {
        return object(fields, false);
    }

    private static String object(Fields fields, boolean indented) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            if (indented) {
                json.useDefaultPrettyPrinter();
            }
            json.writeStartObject();
            fields.write(json);
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }
}
