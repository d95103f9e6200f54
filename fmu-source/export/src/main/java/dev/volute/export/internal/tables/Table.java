package dev.volute.export.internal.tables;

import dev.volute.export.TableAccuracy;

/** A machine's equations as numbers, which the native runtime reads. */
public interface Table {
  double[] numbers();

  TableAccuracy accuracy();

  /** Returns a table's value in the middle of the cell that ends at a row and a column. */
  static double middle(double[][] table, int i, int j) {
    return (table[i - 1][j - 1] + table[i - 1][j] + table[i][j - 1] + table[i][j]) / 4;
  }
}
