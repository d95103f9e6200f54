package dev.volute.model.internal.json;

import java.lang.reflect.RecordComponent;
import java.util.LinkedHashMap;
import java.util.Map;

/** Names the JSON keys of a record. */
public final class RecordKeys {
  private RecordKeys() {}

  /** Returns a record's components by their keys, without those that are null. */
  public static Map<String, Object> members(Record record) {
    Map<String, Object> members = new LinkedHashMap<>();
    for (RecordComponent component : record.getClass().getRecordComponents()) {
      try {
        Object value = component.getAccessor().invoke(record);
        if (value != null) {
          members.put(key(component), value);
        }
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException(e);
      }
    }
    return members;
  }

  /** Returns a component's name in snake case, followed by its unit. */
  static String key(RecordComponent component) {
    StringBuilder key = new StringBuilder();
    for (int i = 0; i < component.getName().length(); i++) {
      char letter = component.getName().charAt(i);
      key.append(Character.isUpperCase(letter) ? "_" : "").append(Character.toLowerCase(letter));
    }
    Quantity quantity = component.getAnnotation(Quantity.class);
    return quantity == null || quantity.unit().isEmpty()
        ? key.toString()
        : key + "_" + quantity.unit();
  }
}
