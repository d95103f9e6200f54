/* One compressor's tabulated speed lines, in corrected quantities. SpeedTable.java writes them. */
#ifndef VOLUTE_TABLE_H
#define VOLUTE_TABLE_H

#include <stdbool.h>
#include <stddef.h>

#include "fmu_data.h"

typedef struct {
  double flow, ratio, torque;
} Node;

/* A line's speed, how far the measured map reaches there, and the last flow at its peak's ratio. */
typedef struct {
  double speed, lowest_flow, highest_flow, lowest_ratio, top_flow;
} Row;

typedef struct {
  int lines, nodes;
  int zero, peak, choke;              /* the nodes at the bounds of the regions */
  double lowest_speed, highest_speed; /* of the measured map */
  double start_allowance;             /* see SurgeOnset.java */
  const Row *row;                     /* one for each line */
  const Node *node;                   /* line after line, each from reverse flow to past choke */
} Table;

enum { TABLE_HEADER = 8, ROW_NUMBERS = 5, NODE_NUMBERS = 3 };

/* Lays a table over numbers. Returns the number after it, or null if it does not fit. */
static const double *table_at(Table *table, const double *numbers, const double *end) {
  if (end - numbers < TABLE_HEADER || !is_whole_number(numbers[0], 2, MOST_TABLE_LINES))
    return NULL;
  for (int i = 1; i < 5; i++) {
    if (!is_whole_number(numbers[i], 1, MOST_TABLE_NODES)) return NULL;
  }
  *table = (Table){.lines = (int)numbers[0],
                   .nodes = (int)numbers[1],
                   .zero = (int)numbers[2],
                   .peak = (int)numbers[3],
                   .choke = (int)numbers[4],
                   .lowest_speed = numbers[5],
                   .highest_speed = numbers[6],
                   .start_allowance = numbers[7]};
  numbers += TABLE_HEADER;
  ptrdiff_t size = (ptrdiff_t)table->lines * (ROW_NUMBERS + NODE_NUMBERS * table->nodes);
  bool in_order =
      table->zero < table->peak && table->peak < table->choke && table->choke < table->nodes - 1;
  if (!in_order || end - numbers < size) return NULL;
  table->row = (const Row *)numbers;
  table->node = (const Node *)(numbers + ROW_NUMBERS * table->lines);
  return numbers + size;
}

/* Tells whether speeds and flows rise, as the searches in a table need them to. */
static bool table_is_ordered(const Table *table) {
  for (int line = 0; line < table->lines; line++) {
    if (line > 0 && !(table->row[line].speed > table->row[line - 1].speed)) return false;
    const Node *node = table->node + line * table->nodes;
    for (int i = 1; i < table->nodes; i++) {
      bool is_outermost = i == 1 || i == table->nodes - 1;
      if (node[i].flow < node[i - 1].flow) return false;
      if (is_outermost && !(node[i].flow > node[i - 1].flow && node[i].ratio < node[i - 1].ratio))
        return false;
    }
  }
  return true;
}

#endif
