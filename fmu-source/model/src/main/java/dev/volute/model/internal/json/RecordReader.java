package dev.volute.model.internal.json;

import dev.volute.model.VoluteException;
import dev.volute.model.internal.Numbers;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Builds records from parsed JSON. It refuses a missing, unknown or impossible value by name. */
public final class RecordReader {
  private final Map<Class<?>, Class<?>> implementations;

  /** Takes the record class that stands for each interface. */
  public RecordReader(Map<Class<?>, Class<?>> implementations) {
    this.implementations = implementations;
  }

  public <T> T read(Object json, Class<T> type, String path) {
    Map<?, ?> members = expect(json, Map.class, "an object in { }", path);
    RecordComponent[] components = type.getRecordComponents();
    String prefix = path.isEmpty() ? "" : path + ".";
    List<String> keys = new ArrayList<>();
    for (RecordComponent component : components) {
      keys.add(RecordKeys.key(component));
    }
    for (Object key : members.keySet()) {
      if (!keys.contains(key.toString())) {
        throw new VoluteException(
            prefix + key + " is unknown. The keys here are " + String.join(", ", keys) + ".");
      }
    }
    Class<?>[] types = new Class<?>[components.length];
    Object[] values = new Object[components.length];
    for (int i = 0; i < components.length; i++) {
      RecordComponent component = components[i];
      types[i] = component.getType();
      Object member = members.get(keys.get(i));
      if (member != null) {
        values[i] =
            value(
                member,
                component.getGenericType(),
                component.getAnnotation(Quantity.class),
                prefix + keys.get(i));
      } else if (!component.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
        throw new VoluteException(prefix + keys.get(i) + " is missing.");
      }
    }
    try {
      return type.getDeclaredConstructor(types).newInstance(values);
    } catch (ReflectiveOperationException e) {
      if (e.getCause() instanceof VoluteException refusal) {
        throw new VoluteException(prefix + refusal.getMessage(), refusal);
      }
      throw new IllegalStateException(e);
    }
  }

  private Object value(Object json, Type type, @Nullable Quantity range, String path) {
    if (type instanceof ParameterizedType list) {
      List<Object> values = new ArrayList<>();
      for (Object item : expect(json, List.class, "a list in [ ]", path)) {
        values.add(
            value(item, list.getActualTypeArguments()[0], range, path + "[" + values.size() + "]"));
      }
      return values;
    }
    Class<?> plain = (Class<?>) type;
    if (plain == double.class || plain == Double.class) {
      return number(expect(json, Double.class, "a number", path), range, path);
    } else if (plain == boolean.class) {
      return expect(json, Boolean.class, "true or false", path);
    } else if (plain == String.class) {
      return expect(json, String.class, "text in quotes", path);
    } else if (plain.isEnum()) {
      return constant(json, plain, path);
    }
    return read(json, implementations.getOrDefault(plain, plain), path);
  }

  public static <T> T constant(@Nullable Object json, Class<T> type, String path) {
    for (T constant : type.getEnumConstants()) {
      if (json instanceof String text && constant.toString().equalsIgnoreCase(text.strip())) {
        return constant;
      }
    }
    throw refusal(path, json, "one of " + Arrays.toString(type.getEnumConstants()));
  }

  private static double number(double value, @Nullable Quantity range, String path) {
    String limit = Double.isFinite(value) ? null : "finite";
    if (limit == null && range != null) {
      if (value <= range.above()) {
        limit = "above " + Numbers.brief(range.above());
      } else if (value < range.atLeast()) {
        limit = "at least " + Numbers.brief(range.atLeast());
      } else if (value >= range.below()) {
        limit = "below " + Numbers.brief(range.below());
      } else if (value > range.atMost()) {
        limit = "at most " + Numbers.brief(range.atMost());
      }
    }
    if (limit != null) {
      throw refusal(path, value, limit);
    }
    return value;
  }

  private static <T> T expect(@Nullable Object json, Class<T> type, String wanted, String path) {
    if (!type.isInstance(json)) {
      throw refusal(path, json, wanted);
    }
    return type.cast(json);
  }

  private static VoluteException refusal(String path, @Nullable Object json, String wanted) {
    return new VoluteException(path + " is " + describe(json) + ", but must be " + wanted + ".");
  }

  public static String describe(@Nullable Object json) {
    if (json instanceof Double number) {
      return Numbers.exact(number);
    } else if (json instanceof String text) {
      return '"' + text + '"';
    } else if (json instanceof Map) {
      return "an object";
    } else if (json instanceof List) {
      return "a list";
    }
    return json == null ? "missing" : json.toString();
  }
}
