/* A turbine, from the table that TurbineTable.java makes of its equations. */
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

typedef struct {
  int positions, lines, ratios;
  double per_speed_step, per_coordinate_step;
  const double *position;
  const RatioNode *ratio;
  const TurbineNode *node; /* by position, line and ratio */
} TurbineTable;

enum { TURBINE_HEADER = 5 };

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
                          .per_coordinate_step = 1 / numbers[4]};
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

/* Vanes beyond the map's positions stay at the nearest one. */
static inline TurbineNode node_for_vanes(const TurbineTable *table, double vane, Cell line,
                                         Cell ratio) {
  const double *position = table->position;
  int i = 0;
  while (i + 1 < table->positions && position[i + 1] <= vane) i++;
  TurbineNode node = node_between(table, i, line, ratio);
  if (i + 1 == table->positions || vane <= position[i]) return node;
  return blend(node, node_between(table, i + 1, line, ratio),
               (vane - position[i]) / (position[i + 1] - position[i]));
}

/* The chosen turbine, and what follows from its parameters. */
typedef struct {
  TurbineTable table;
  double wastegate_area;
} Turbine;

/* Writes the turbine's outputs and its power. */
static inline void evaluate_turbine(const Turbine *restrict turbine, double *restrict value) {
  const TurbineTable *table = &turbine->table;
  double inlet = value[VAR_P_IN_TURBINE], temperature = value[VAR_T_IN_TURBINE];
  double root = sqrt(temperature), per_root = root * (1 / temperature);
  double speed = larger(value[VAR_N], 0), drop = larger(1 - value[VAR_P_OUT_TURBINE] / inlet, 0);
  Cell line = cell_at(speed * per_root * table->per_speed_step, table->lines);
  Cell column =
      cell_at(drop * table->per_coordinate_step / sqrt(drop + RATIO_OFFSET), table->ratios);
  TurbineNode node = node_for_vanes(table, value[VAR_VANE], line, column);
  const RatioNode *ratio = table->ratio + column.index;

  double flow = node.flow * inlet * per_root, open = smaller(larger(value[VAR_WASTEGATE], 0), 1);
  double wasted = open * turbine->wastegate_area * inlet * per_root *
                  between(ratio[0].nozzle_flow, ratio[1].nozzle_flow, column.share);
  double root_drop = between(ratio[0].root_drop, ratio[1].root_drop, column.share);
  double ideal_fall = temperature * root_drop * root_drop;
  double fall = node.swirl * root * speed * RAD_S_PER_RPM * (1 / value[VAR_CP_TURBINE]);
  value[VAR_W_TURBINE] = flow;
  value[VAR_ETA_TURBINE] = fall > 0 && ideal_fall > 0 ? smaller(fall / ideal_fall, 1) : 0;
  value[VAR_T_OUT_TURBINE] = temperature - fall;
  value[VAR_TORQUE_TURBINE] = node.flow * inlet * node.swirl;
  value[VAR_POWER_TURBINE] = value[VAR_TORQUE_TURBINE] * speed * RAD_S_PER_RPM;
  value[VAR_W_WASTEGATE] = wasted;
  value[VAR_T_MIXED] = temperature - (wasted > 0 ? fall * flow / (flow + wasted) : fall);
}

#endif
