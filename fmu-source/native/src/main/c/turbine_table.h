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
} Opening;

typedef struct {
  int positions, lines, openings;
  double per_speed_step, per_opening_step;
  const double *position;
  const Opening *opening;
  const TurbineNode *node; /* by position, line and opening */
} TurbineTable;

enum { TURBINE_HEADER = 5 };

/* Lays the table over the last numbers of an FMU's data. Returns false if it does not fit. */
static bool turbine_at(TurbineTable *table, const double *numbers, const double *end) {
  if (!numbers || end - numbers < TURBINE_HEADER) return false;
  for (int i = 0; i < 3; i++) {
    if (!is_whole_number(numbers[i], i == 0 ? 1 : 2, MOST_TABLE_NODES)) return false;
  }
  *table = (TurbineTable){.positions = (int)numbers[0],
                          .lines = (int)numbers[1],
                          .openings = (int)numbers[2],
                          .per_speed_step = 1 / numbers[3],
                          .per_opening_step = 1 / numbers[4]};
  ptrdiff_t size =
      table->positions + 2 * table->openings * (1 + (ptrdiff_t)table->positions * table->lines);
  if (end - numbers != TURBINE_HEADER + size || !(numbers[3] > 1e-9 && numbers[4] > 1e-9))
    return false;
  table->position = numbers + TURBINE_HEADER;
  table->opening = (const Opening *)(table->position + table->positions);
  table->node = (const TurbineNode *)(table->opening + table->openings);
  for (int i = 1; i < table->positions; i++) {
    if (!(table->position[i] > table->position[i - 1])) return false;
  }
  return true;
}

/* A place on an even grid. It stays within the grid. */
typedef struct {
  int index;
  double share;
} Place;

static inline Place place_on(double steps, int count) {
  double held = smaller(larger(steps, 0), count - 1);
  int index = (int)held < count - 2 ? (int)held : count - 2;
  return (Place){index, held - index};
}

static inline TurbineNode blend(TurbineNode from, TurbineNode to, double share) {
  return (TurbineNode){between(from.flow, to.flow, share), between(from.swirl, to.swirl, share)};
}

static inline TurbineNode node_between(const TurbineTable *table, int position, Place line,
                                       Place opening) {
  const TurbineNode *slower =
      table->node + (position * table->lines + line.index) * table->openings + opening.index;
  const TurbineNode *faster = slower + table->openings;
  return blend(blend(slower[0], slower[1], opening.share),
               blend(faster[0], faster[1], opening.share), line.share);
}

/* Vanes beyond the map's positions stay at the nearest one. */
static inline TurbineNode node_for_vanes(const TurbineTable *table, double vane, Place line,
                                         Place opening) {
  const double *position = table->position;
  int i = 0;
  while (i + 1 < table->positions && position[i + 1] <= vane) i++;
  TurbineNode node = node_between(table, i, line, opening);
  if (i + 1 == table->positions || vane <= position[i]) return node;
  return blend(node, node_between(table, i + 1, line, opening),
               (vane - position[i]) / (position[i + 1] - position[i]));
}

/* Writes the turbine's outputs and its power. */
static inline void evaluate_turbine(const TurbineTable *restrict table, double *restrict value) {
  double inlet = value[VAR_TURBINE_P_IN], temperature = value[VAR_TURBINE_T_IN];
  double root = sqrt(temperature), per_root = root * (1 / temperature);
  double speed = larger(value[VAR_N], 0), drop = larger(1 - value[VAR_TURBINE_P_OUT] / inlet, 0);
  Place line = place_on(speed * per_root * table->per_speed_step, table->lines);
  Place place =
      place_on(drop * table->per_opening_step / sqrt(drop + OPENING_OFFSET), table->openings);
  TurbineNode node = node_for_vanes(table, value[VAR_VANE], line, place);
  const Opening *opening = table->opening + place.index;

  double flow = node.flow * inlet * per_root, open = smaller(larger(value[VAR_WASTEGATE], 0), 1);
  double wasted = open * value[VAR_WASTEGATE_AREA] * inlet * per_root *
                  between(opening[0].nozzle_flow, opening[1].nozzle_flow, place.share);
  double root_drop = between(opening[0].root_drop, opening[1].root_drop, place.share);
  double ideal_fall = temperature * root_drop * root_drop;
  double fall = node.swirl * root * speed * RAD_S_PER_RPM * (1 / value[VAR_TURBINE_CP]);
  value[VAR_TURBINE_W] = flow;
  value[VAR_TURBINE_ETA] = fall > 0 && ideal_fall > 0 ? smaller(fall / ideal_fall, 1) : 0;
  value[VAR_TURBINE_T_OUT] = temperature - fall;
  value[VAR_TURBINE_TORQUE] = node.flow * inlet * node.swirl;
  value[VAR_TURBINE_POWER] = value[VAR_TURBINE_TORQUE] * speed * RAD_S_PER_RPM;
  value[VAR_W_WASTEGATE] = wasted;
  value[VAR_T_MIXED] = temperature - (wasted > 0 ? fall * flow / (flow + wasted) : fall);
}

#endif
