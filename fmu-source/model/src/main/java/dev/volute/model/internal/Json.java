package dev.volute.model.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import dev.volute.model.VoluteException;
import dev.volute.model.internal.json.RecordKeys;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * JSON as plain maps, lists, strings, doubles and booleans, on Jackson's streaming core. The FMU's
 * child JVM reads its parameters with this, so it does without the far larger data-binding jar.
 */
public final class Json {
  private static final JsonFactory FACTORY =
      JsonFactory.builder().enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION).build();

  private Json() {}

  /** Parses one value, in UTF-8, UTF-16, UTF-32 or else Windows-1252. */
  public static @Nullable Object parse(byte[] json) {
    try (JsonParser parser = FACTORY.createParser(asUnicode(json))) {
      if (parser.nextToken() == null) {
        throw new VoluteException("the file is empty.");
      }
      Object value = value(parser);
      if (parser.nextToken() != null) {
        throw new VoluteException(
            "line " + parser.currentLocation().getLineNr() + " goes on after the JSON has ended.");
      }
      return value;
    } catch (JsonProcessingException e) {
      String place = e.getLocation() == null ? "" : " at line " + e.getLocation().getLineNr();
      // Jackson's advice in brackets is for programmers.
      String cause =
          e.getOriginalMessage()
              .replaceAll(
                  "(?s) \\((start marker|not recognized|for \\w+ starting).*|: enable `.*", "");
      throw new VoluteException("not valid JSON" + place + ": " + cause + ".", e);
    } catch (IOException e) {
      throw new VoluteException("not valid JSON: " + e.getMessage(), e);
    }
  }

  /** UTF-16 and UTF-32 have a zero byte near the start of any JSON, which Jackson goes by. */
  private static byte[] asUnicode(byte[] json) {
    try {
      if (new String(json, 0, Math.min(json.length, 4), StandardCharsets.ISO_8859_1).indexOf(0)
          < 0) {
        UTF_8.newDecoder().decode(ByteBuffer.wrap(json));
      }
      return json;
    } catch (CharacterCodingException notUtf8) {
      return new String(json, Charset.forName("windows-1252")).getBytes(UTF_8);
    }
  }

  private static @Nullable Object value(JsonParser parser) throws IOException {
    JsonToken token = parser.currentToken();
    if (token == JsonToken.START_OBJECT) {
      Map<String, @Nullable Object> members = new LinkedHashMap<>();
      while (parser.nextToken() != JsonToken.END_OBJECT) {
        String key = parser.currentName();
        parser.nextToken();
        members.put(key, value(parser));
      }
      return members;
    } else if (token == JsonToken.START_ARRAY) {
      List<@Nullable Object> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(value(parser));
      }
      return items;
    } else if (token.isNumeric()) {
      return parser.getDoubleValue();
    } else if (token.isBoolean()) {
      return parser.getBooleanValue();
    }
    return token == JsonToken.VALUE_NULL ? null : parser.getText();
  }

  /** Writes a value with indentation. Records become objects, and NaN becomes null. */
  public static String write(Object value) {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = FACTORY.createGenerator(text)) {
      Separators separators =
          Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER);
      out.setPrettyPrinter(
          new DefaultPrettyPrinter(separators).withObjectIndenter(new DefaultIndenter("  ", "\n")));
      write(value, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text + "\n";
  }

  private static void write(Object value, JsonGenerator out) throws IOException {
    if (value instanceof Record record) {
      write(RecordKeys.members(record), out);
    } else if (value instanceof Map<?, ?> members) {
      out.writeStartObject();
      for (Map.Entry<?, ?> member : members.entrySet()) {
        out.writeFieldName(member.getKey().toString());
        write(member.getValue(), out);
      }
      out.writeEndObject();
    } else if (value instanceof List<?> items) {
      out.writeStartArray();
      for (Object item : items) {
        write(item, out);
      }
      out.writeEndArray();
    } else if (value instanceof Number number) {
      out.writeNumber(
          Double.isFinite(number.doubleValue()) ? Numbers.exact(number.doubleValue()) : "null");
    } else if (value instanceof Boolean flag) {
      out.writeBoolean(flag);
    } else {
      out.writeString(value.toString());
    }
  }
}
