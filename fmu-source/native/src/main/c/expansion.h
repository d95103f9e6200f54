/* What a turbine's wheel and wastegate do between two pressures, in any gas. */
#ifndef VOLUTE_EXPANSION_H
#define VOLUTE_EXPANSION_H

#include <math.h>
#include <stdbool.h>

#include "arithmetic.h"
#include "gas_change.h"
#include "turbine_table.h"
#include "variables.h"

/* The chosen turbine, and what follows from its parameters. */
typedef struct {
  TurbineTable table;
  GasChange change; /* from the table's gas */
  double wastegate_area, conductance;
  bool is_far_off; /* its map, when it was last evaluated */
} Turbine;

/* A point of the map in the gas used. The speed parameter is that of the table's gas. */
typedef struct {
  TurbineNode node;
  RatioNode ratio;
  double speed;
} TurbinePoint;

/* Takes the speed parameter, and the outlet's pressure over the inlet's. */
static ALWAYS_INLINE TurbinePoint point_in_own_gas(const TurbineTable *table, double vane,
                                                   double speed, double back) {
  double drop = larger(1 - back, 0), steps = speed * table->per_speed_step;
  Cell column =
      cell_at(drop * table->per_coordinate_step / sqrt(drop + RATIO_OFFSET), table->ratios);
  const RatioNode *ratio = table->ratio + column.index;
  TurbinePoint point = {node_for_vanes(table, vane, cell_at(steps, table->lines), column),
                        {between(ratio[0].nozzle_flow, ratio[1].nozzle_flow, column.share),
                         between(ratio[0].root_drop, ratio[1].root_drop, column.share)},
                        speed};
  /* Past the last line, the work stays as it is there. */
  if (steps > table->lines - 1) point.node.swirl *= (table->lines - 1) / steps;
  return point;
}

/* Returns the flow parameter of each m2 of an ideal nozzle, as Valve.java does. */
static double nozzle_flow(double cp, double gamma, double back) {
  double throat = smaller(larger(back, pow(2 / (gamma + 1), gamma / (gamma - 1))), LINEAR_ABOVE);
  double cooling = pow(throat, 1 - 1 / gamma);
  return throat / cooling * sqrt(2 * (1 - cooling) / cp) * gamma / (gamma - 1) *
         smaller(1, (1 - back) / (1 - LINEAR_ABOVE));
}

/* Similar points have the same isentropic drop over gamma - 1. A nozzle needs no similarity. */
static TurbinePoint point_in_other_gas(const Turbine *turbine, const double *value, double speed,
                                       double back) {
  const GasChange *change = &turbine->change;
  back = smaller(back, 1);
  double drop = (1 - pow(back, 1 - 1 / change->gamma)) / change->temperature_rise;
  double own_back = pow(larger(1 - drop, 0), change->own_gamma / (change->own_gamma - 1));
  TurbinePoint point =
      point_in_own_gas(&turbine->table, value[VAR_VANE], speed / change->speed, own_back);
  point.node.flow *= change->flow;
  point.node.swirl *= change->speed;
  point.ratio.nozzle_flow = nozzle_flow(value[VAR_CP_TURBINE], change->gamma, back);
  return point;
}

/* What passes at one inlet pressure. The flows are in kg/s. */
typedef struct {
  TurbinePoint point;
  double back, wheel, wastegate;
} Passage;

/* Gas that flows back meets the wheel as a nozzle at rest. It is taken to be as hot as the inlet's.
 */
static ALWAYS_INLINE Passage passage_at(const Turbine *turbine, const double *value, double inlet,
                                        double per_root) {
  double outlet = value[VAR_P_OUT_TURBINE], speed = larger(value[VAR_N], 0) * per_root;
  bool is_reverse = outlet > inlet && value[VAR_ALLOW_BACKFLOW] != 0;
  double back = is_reverse ? inlet / outlet : outlet / inlet,
         factor = (is_reverse ? -outlet : inlet) * per_root;
  if (is_reverse) speed = 0;
  TurbinePoint point = turbine->change.is_active
                           ? point_in_other_gas(turbine, value, speed, back)
                           : point_in_own_gas(&turbine->table, value[VAR_VANE], speed, back);
  if (is_reverse) point.node.swirl = point.ratio.root_drop = 0;
  double area = smaller(larger(value[VAR_WASTEGATE], 0), 1) * turbine->wastegate_area;
  return (Passage){point, back, point.node.flow * value[VAR_FLOW_SCALE_TURBINE] * factor,
                   point.ratio.nozzle_flow * area * factor};
}

/* Returns the fall in temperature by heat, as HeatLoss.java describes it. The housing's is its
 * limit. */
static double cooling(const Turbine *turbine, const double *value, double flow, double expanded) {
  double excess = value[VAR_T_IN_TURBINE] - value[VAR_T_HOUSING];
  double share = turbine->conductance * pow(flow / HEAT_REFERENCE_FLOW, HEAT_FLOW_EXPONENT) /
                 (flow * value[VAR_CP_TURBINE]);
  return smaller(smaller(share, 1) * excess, larger(expanded - value[VAR_T_HOUSING], 0));
}

/* Writes the turbine's outputs, and its locals if they are wanted. */
static ALWAYS_INLINE void write_expansion(Turbine *restrict turbine, double *restrict value,
                                          Passage passage, double root, bool with_locals) {
  const TurbineTable *table = &turbine->table;
  TurbinePoint point = passage.point;
  double temperature = value[VAR_T_IN_TURBINE], omega = larger(value[VAR_N], 0) * RAD_S_PER_RPM;
  double flow = passage.wheel, wasted = passage.wastegate;
  double ideal_fall = temperature * point.ratio.root_drop * point.ratio.root_drop *
                      (turbine->change.is_active ? turbine->change.temperature_rise : 1);
  double swirl = point.node.swirl * value[VAR_EFFICIENCY_SCALE_TURBINE] * root;
  double fall = swirl * omega * (1 / value[VAR_CP_TURBINE]);
  if (fall > MOST_EFFICIENCY * ideal_fall) {
    swirl *= MOST_EFFICIENCY * ideal_fall / fall;
    fall = MOST_EFFICIENCY * ideal_fall;
  }
  double cooled = turbine->conductance > 0
                      ? cooling(turbine, value, larger(flow, 1e-12), temperature - fall)
                      : 0;
  value[VAR_W_TURBINE] = flow;
  value[VAR_ETA_TURBINE] = fall > 0 ? fall / ideal_fall : 0;
  value[VAR_T_OUT_TURBINE] = temperature - fall - cooled;
  value[VAR_TORQUE_TURBINE] = flow * swirl;
  value[VAR_W_WASTEGATE] = wasted;
  value[VAR_T_MIXED] = temperature - (fall + cooled) * (wasted > 0 ? flow / (flow + wasted) : 1);
  turbine->is_far_off = point.speed > table->far_speed || passage.back * table->far_ratio < 1;
  if (!with_locals) return;
  value[VAR_POWER_TURBINE] = value[VAR_TORQUE_TURBINE] * omega;
  value[VAR_HEAT_LOSS_TURBINE] = larger(flow, 0) * value[VAR_CP_TURBINE] * cooled;
  value[VAR_ON_MAP_TURBINE] =
      has_position(table, value[VAR_VANE]) && is_in_zone(table, point.speed, point.ratio.root_drop);
}

#endif
