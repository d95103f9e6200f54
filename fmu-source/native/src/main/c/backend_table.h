/*
 * The native runtime: what Compressor.java does, on tabulated speed lines. A step uses no
 * allocation, lock, file or system call.
 */
#ifndef VOLUTE_BACKEND_TABLE_H
#define VOLUTE_BACKEND_TABLE_H

#include <math.h>
#include <stdbool.h>
#include <string.h>

#include "arithmetic.h"
#include "duct.h"
#include "fmu_data.h"
#include "gas.h"
#include "gas_change.h"
#include "report.h"
#include "request.h"
#include "speed_line.h"
#include "table.h"
#include "variables.h"
#include "work.h"

#define HAS_MODEL_EXCHANGE true
#define PUTS_OFF_LOCALS true

typedef struct {
  const FmuData *data;
  Table table; /* of the chosen compressor */
  int line_hint, segment_hint;

  /* What follows from the parameters, worked out once. */
  const Gas *gas; /* the map's own */
  GasChange change;
  double area_over_length;
  double per_T_ref, per_p_ref, per_speed_scale, per_pressure_scale;
  double p_ref_per_flow_scale, least_loss_per_rpm, torque_scale;
} Backend;

/* Finds a compressor's table. Returns the number after it, or null if it does not fit. */
static const double *find_table(Table *table, const FmuData *data, int compressor) {
  const double *next = data_tables(data);
  for (int i = 0; i < compressor && next; i++)
    next = table_at(table, next, data->numbers + data->count);
  return next;
}

static bool backend_open(Backend *backend, const FmuData *data, const char *folder,
                         Problem *problem) {
  (void)folder;
  backend->data = data;
  for (int compressor = 1; compressor <= data_compressors(data); compressor++) {
    if (!find_table(&backend->table, data, compressor) || !table_is_ordered(&backend->table)) {
      return explain(problem, "The FMU's table is missing or damaged. Export the FMU again.");
    }
  }
  return true;
}

static bool backend_reset(Backend *backend, Problem *problem) {
  (void)backend, (void)problem;
  return true;
}

static void backend_close(Backend *backend) { (void)backend; }

static void backend_configure(Backend *backend, const Gas *gas, GasChange change,
                              const double *value) {
  const double *unscaled = data_defaults(backend->data, value);
  find_table(&backend->table, backend->data, (int)value[VAR_COMPRESSOR]);
  backend->line_hint = backend->segment_hint = 0;
  backend->gas = gas;
  backend->change = change;
  backend->area_over_length = area_over_length(value);
  backend->per_T_ref = 1 / value[VAR_T_REF];
  backend->per_p_ref = 1 / value[VAR_P_REF];
  backend->p_ref_per_flow_scale = value[VAR_P_REF] / value[VAR_FLOW_SCALE];
  backend->per_speed_scale = 1 / value[VAR_SPEED_SCALE];
  backend->per_pressure_scale = 1 / value[VAR_PRESSURE_SCALE];
  backend->least_loss_per_rpm = LEAST_LOSS *
                                ideal_rise(backend->gas, unscaled[VAR_PRESSURE_RATIO_MAX]) *
                                value[VAR_PRESSURE_SCALE] / value[VAR_N_MAX];
  backend->torque_scale =
      value[VAR_FLOW_SCALE] / (value[VAR_EFFICIENCY_SCALE] * value[VAR_SPEED_SCALE]);
}

/* Turns a point of the map into one of the resized compressor. */
static inline Node scaled(const Backend *backend, const double *value, Node point) {
  double scale = value[VAR_PRESSURE_SCALE];
  Node resized = {point.flow * value[VAR_FLOW_SCALE], point.ratio,
                  point.torque * backend->torque_scale};
  if (scale != 1) {
    resized.ratio = 1 + scale * (point.ratio - 1);
    resized.torque *= point.ratio > 1 + 1e-6 ? ideal_rise(backend->gas, resized.ratio) /
                                                   ideal_rise(backend->gas, point.ratio)
                                             : scale;
  }
  return resized;
}

/* Takes flow straight from the pressure ratio back + tilt * flow, as StaticFlow.java does. */
static Node static_point(const Line *line, double back, double tilt, double max_flow) {
  double peak = node_at(line, line->table->peak).ratio;
  double shut_off = peak + STATIC_RAMP * (peak - 1), flow = 0;
  if (back < shut_off) {
    double top = top_flow(line);
    flow = back + tilt * top < peak ? larger(steady_flow(line, back, tilt), top)
                                    : top * ((shut_off - back) / (shut_off - peak + tilt * top));
    double idleness = smaller(1, (LOADED_RATIO - peak) / (LOADED_RATIO - IDLE_RATIO));
    double idle_gain = IDLE_GAIN * max_flow;
    if (idleness > 0)
      flow = smaller(flow, idle_gain * (shut_off - back) / (idleness + tilt * idle_gain));
  }
  Segment segment = segment_of(line, flow, 0);
  Node point = point_on(&segment, flow);
  point.ratio = smaller(back + tilt * flow, shut_off);
  return point;
}

/* Writes the outputs that follow from the point on the map, once W and N_corrected stand. */
static inline void write_outputs(const Backend *backend, double *value, const Line *line,
                                 Node point) {
  Node peak = node_at(line, line->table->peak);
  double speed = value[VAR_N_CORRECTED];
  double least_loss = backend->least_loss_per_rpm * smaller(speed, OVERSPEED * value[VAR_N_MAX]);
  Node resized_peak = {peak.flow * value[VAR_FLOW_SCALE],
                       1 + value[VAR_PRESSURE_SCALE] * (peak.ratio - 1), 0};
  Work work = work_at(backend->gas, scaled(backend, value, point), resized_peak,
                      speed * RAD_S_PER_RPM, least_loss);
  value[VAR_ETA] = work.efficiency;
  value[VAR_T_OUT] = value[VAR_T_IN] * (1 + work.rise);
  value[VAR_TORQUE] = work.torque * (value[VAR_P_IN] * backend->per_p_ref);
}

/* Writes the locals, once the outputs stand. */
static void write_locals(const Backend *backend, double *value, const Line *line, Node point) {
  value[VAR_POWER] = value[VAR_TORQUE] * larger(value[VAR_N], 0) * RAD_S_PER_RPM;
  value[VAR_HEAT_LOSS] = value[VAR_POWER] - larger(value[VAR_W], 0) * value[VAR_CP] *
                                                (value[VAR_T_OUT] - value[VAR_T_IN]);

  Node peak = node_at(line, line->table->peak);
  double per_choke_flow = 1 / node_at(line, line->table->choke).flow;
  value[VAR_W_CORRECTED] = point.flow * value[VAR_FLOW_SCALE];
  value[VAR_SURGE_MARGIN] = (point.flow - peak.flow) * per_choke_flow;
  value[VAR_CHOKE_MARGIN] = 1 - point.flow * per_choke_flow;
  value[VAR_SURGE_FLOW_MARGIN] =
      larger(-1, value[VAR_SURGE_MARGIN] / larger(point.flow * per_choke_flow, LEAST_MARGIN_FLOW));
  value[VAR_REGION] = point.flow < 0                           ? REGION_REVERSE
                      : point.flow < peak.flow                 ? REGION_UNSTABLE
                      : value[VAR_CHOKE_MARGIN] > CHOKE_MARGIN ? REGION_STABLE
                                                               : REGION_CHOKE;
  value[VAR_ON_MAP] = is_on_map(line, value[VAR_N_CORRECTED] * backend->per_speed_scale, point);
}

static inline void step_in_own_gas(Backend *restrict backend, double *restrict value,
                                   Request request) {
  double theta = value[VAR_T_IN] * backend->per_T_ref;
  double root_theta = sqrt(theta), per_root_theta = root_theta * (1 / theta);
  double per_p_in = 1 / value[VAR_P_IN];
  double to_map_flow = root_theta * per_p_in * backend->p_ref_per_flow_scale;
  double to_real_flow =
      per_root_theta * value[VAR_P_IN] * backend->per_p_ref * value[VAR_FLOW_SCALE];
  double back_ratio =
      1 + (value[VAR_P_OUT] - value[VAR_P_IN]) * per_p_in * backend->per_pressure_scale;
  value[VAR_N_CORRECTED] = value[VAR_N] > 1 / LARGEST_INPUT ? value[VAR_N] * per_root_theta : 0;
  Line line = line_at(&backend->table, value[VAR_N_CORRECTED] * backend->per_speed_scale,
                      &backend->line_hint);
  double tilted_back = back_ratio, tilt = 0;
  if (request.tilt) {
    tilted_back += request.tilt->offset * backend->per_pressure_scale;
    tilt = request.tilt->slope * to_real_flow * backend->per_pressure_scale;
  }

  Node point;
  if (data_is_static(backend->data)) {
    point = static_point(&line, tilted_back, tilt, value[VAR_W_MAX] / value[VAR_FLOW_SCALE]);
    value[VAR_W] = point.flow * to_real_flow;
  } else {
    double gain_per_area = value[VAR_P_IN] * value[VAR_PRESSURE_SCALE];
    double flow = request.from_steady ? start_flow(&line, back_ratio) : value[VAR_W] * to_map_flow;
    Segment segment = segment_of(&line, flow, backend->segment_hint);
    if (!request.from_steady && request.step > 0) {
      flow = flow_after(&line, &segment, flow, tilted_back, tilt,
                        request.step * backend->area_over_length * gain_per_area * to_map_flow);
    }
    if (request.from_steady || request.step > 0) value[VAR_W] = flow * to_real_flow;
    backend->segment_hint = segment.index;
    point = point_on(&segment, flow);
    value[VAR_DER_W] = backend->area_over_length * gain_per_area * (point.ratio - back_ratio);
    if (flow < 0) point.ratio = node_at(&line, backend->table.zero).ratio;
  }
  write_outputs(backend, value, &line, point);
  if (request.with_locals) write_locals(backend, value, &line, point);
}

/* Returns what the ports' conversion multiplies der(W) by, once the step has written that. */
static double acceleration_scale(const Backend *backend, const double *own) {
  double back = own[VAR_P_OUT] / own[VAR_P_IN];
  double drive = own[VAR_DER_W] / (backend->area_over_length * own[VAR_P_IN]);
  return ratio_slope(&backend->change, back, back + drive);
}

/* Converts the ports to the map's own gas, steps there, and converts the results back. */
static void step_in_other_gas(Backend *backend, double *value, Request request) {
  const GasChange *change = &backend->change;
  double own[VARIABLE_END];
  memcpy(own, value, sizeof own);
  double back = similar_ratio(value[VAR_P_OUT] / value[VAR_P_IN], change->gamma, change->own_gamma);
  own[VAR_P_OUT] = back * value[VAR_P_IN];
  own[VAR_N] /= change->speed;
  own[VAR_W] /= change->flow;
  own[VAR_CP] = change->own_cp;
  Tilt tilt = request.tilt ? *request.tilt : (Tilt){0, 0};
  if (tilt.slope > 0) {
    double slope = ratio_slope(change, back, back);
    tilt = (Tilt){tilt.offset / slope, tilt.slope * change->flow / slope};
  }
  request.tilt = &tilt;
  bool is_static = data_is_static(backend->data);
  bool moves = is_static || request.from_steady || request.step > 0;
  if (request.step > 0 && !is_static) {
    /* The real pressures drive the real flow, which comes to a change of the step's length. */
    step_in_own_gas(backend, own, (Request){.step = 0});
    request.step *= acceleration_scale(backend, own) / change->flow;
  }
  step_in_own_gas(backend, own, request);

  if (moves) value[VAR_W] = own[VAR_W] * change->flow;
  own[VAR_W] = value[VAR_W];
  own[VAR_N] = value[VAR_N]; /* It is an output too, where the shaft is inside. */
  own[VAR_T_OUT] = between(own[VAR_T_IN], own[VAR_T_OUT], change->temperature_rise);
  own[VAR_TORQUE] *= change->torque;
  own[VAR_DER_W] *= acceleration_scale(backend, own);
  if (request.with_locals) {
    own[VAR_POWER] *= change->torque * change->speed;
    own[VAR_HEAT_LOSS] *= change->torque * change->speed;
  }
  copy_results(value, own);
}

static inline bool backend_step(Backend *restrict backend, double *restrict value, Request request,
                                Problem *problem) {
  (void)problem;
  if (backend->change.is_active) {
    step_in_other_gas(backend, value, request);
  } else {
    step_in_own_gas(backend, value, request);
  }
  return true;
}

#endif
