/* The table of a turbine's equations, as TurbineNodes.java writes it. */
#ifndef VOLUTE_TURBINE_TABLE_H
#define VOLUTE_TURBINE_TABLE_H

#include <math.h>
#include <stdbool.h>
#include <stddef.h>

#include "arithmetic.h"
#include "fmu_data.h"
#include "variables.h"

/* Flow is W sqrt(T)/p, and swirl is torque/(W sqrt(T)). */
typedef struct {
  double flow, swirl;
} TurbineNode;

/* The flow of each m2 of wastegate, and the root of the isentropic drop in temperature. */
typedef struct {
  double nozzle_flow, root_drop;
} RatioNode;

/* TurbineZone.java says what it means. */
typedef struct {
  double per_speed, per_root_drop, limit;
} ZoneEdge;

typedef struct {
  int positions, lines, ratios;
  double per_speed_step, per_coordinate_step;
  double far_speed, far_ratio;
  const ZoneEdge *zone;
  const double *position;
  const RatioNode *ratio;
  const TurbineNode *node; /* by position, line and ratio */
} TurbineTable;

enum { TURBINE_HEADER = 7 + 3 * ZONE_EDGES };

/* Lays the table over an FMU's numbers. Returns the number after it, or null if it does not fit. */
static const double *turbine_at(TurbineTable *table, const double *numbers, const double *end) {
  if (end - numbers < TURBINE_HEADER) return NULL;
  for (int i = 0; i < 3; i++) {
    if (!is_whole_number(numbers[i], i == 0 ? 1 : 2, MOST_TABLE_NODES)) return NULL;
  }
  *table = (TurbineTable){.positions = (int)numbers[0],
                          .lines = (int)numbers[1],
                          .ratios = (int)numbers[2],
                          .per_speed_step = 1 / numbers[3],
                          .per_coordinate_step = 1 / numbers[4],
                          .far_speed = numbers[5],
                          .far_ratio = numbers[6],
                          .zone = (const ZoneEdge *)(numbers + 7)};
  ptrdiff_t size =
      table->positions + 2 * table->ratios * (1 + (ptrdiff_t)table->positions * table->lines);
  if (end - numbers < TURBINE_HEADER + size || !(numbers[3] > 1e-9 && numbers[4] > 1e-9))
    return NULL;
  table->position = numbers + TURBINE_HEADER;
  table->ratio = (const RatioNode *)(table->position + table->positions);
  table->node = (const TurbineNode *)(table->ratio + table->ratios);
  for (int i = 1; i < table->positions; i++) {
    if (!(table->position[i] > table->position[i - 1])) return NULL;
  }
  return numbers + TURBINE_HEADER + size;
}

/* A point of an even grid. It stays within the grid. */
typedef struct {
  int index;
  double share;
} Cell;

static inline Cell cell_at(double steps, int count) {
  double held = smaller(larger(steps, 0), count - 1);
  int index = (int)held < count - 2 ? (int)held : count - 2;
  return (Cell){index, held - index};
}

static inline TurbineNode blend(TurbineNode from, TurbineNode to, double share) {
  return (TurbineNode){between(from.flow, to.flow, share), between(from.swirl, to.swirl, share)};
}

static inline TurbineNode node_between(const TurbineTable *table, int position, Cell line,
                                       Cell ratio) {
  const TurbineNode *slower =
      table->node + (position * table->lines + line.index) * table->ratios + ratio.index;
  const TurbineNode *faster = slower + table->ratios;
  return blend(blend(slower[0], slower[1], ratio.share), blend(faster[0], faster[1], ratio.share),
               line.share);
}

/* Vanes beyond the map's positions stay at the nearest one. Between two, the flow's square is
 * straight. */
static inline TurbineNode node_for_vanes(const TurbineTable *table, double vane, Cell line,
                                         Cell ratio) {
  const double *position = table->position;
  int i = 0;
  while (i + 1 < table->positions && position[i + 1] <= vane) i++;
  TurbineNode node = node_between(table, i, line, ratio);
  if (i + 1 == table->positions || vane <= position[i]) return node;
  TurbineNode next = node_between(table, i + 1, line, ratio);
  double share = (vane - position[i]) / (position[i + 1] - position[i]);
  return (TurbineNode){sqrt(between(node.flow * node.flow, next.flow * next.flow, share)),
                       between(node.swirl, next.swirl, share)};
}

static bool is_in_zone(const TurbineTable *table, double speed, double root_drop) {
  for (const ZoneEdge *edge = table->zone; edge < table->zone + ZONE_EDGES; edge++) {
    if (speed * edge->per_speed + root_drop * edge->per_root_drop > edge->limit) return false;
  }
  return true;
}

static inline bool has_position(const TurbineTable *table, double vane) {
  return table->positions == 1 ||
         (vane >= table->position[0] && vane <= table->position[table->positions - 1]);
}

#endif
