/*
 * Solves the duct's momentum balance dW/dt = ratio(W) - back_ratio - tilt * W (Leufven 2011, eq. 3)
 * over a step with held inputs. On a straight segment the solution is an exact exponential.
 *
 * The flow moves one way, so a step of any size visits each segment once at most. That bounds its
 * work: one log for each segment that it crosses, and one exp.
 */
#ifndef VOLUTE_DUCT_H
#define VOLUTE_DUCT_H

#include <math.h>
#include <stdbool.h>

#include "arithmetic.h"
#include "speed_line.h"
#include "table.h"

/* Below these, the series are good to 1e-13, and the functions would lose digits. */
#define SERIES_LIMIT 0.01
#define GROWTH_LIMIT 1.5

/* (exp(x) - 1) / x */
static inline double growth(double x) {
  if (fabs(x) > GROWTH_LIMIT) return (exp(x) - 1) * (1 / x);
  /* The series at x / 4, in pairs that do not wait for each other, and then doubled twice. */
  double y = x / 4, square = y * y, fourth = square * square;
  double low = (1 + y * (1.0 / 2)) + square * (1.0 / 6 + y * (1.0 / 24));
  double middle = (1.0 / 120 + y * (1.0 / 720)) + square * (1.0 / 5040 + y * (1.0 / 40320));
  double high = (1.0 / 362880 + y * (1.0 / 3628800)) + square * (1.0 / 39916800);
  double quarter = low + fourth * (middle + fourth * high);
  double half = quarter + (y / 2) * (quarter * quarter);
  return half + y * (half * half);
}

/* log(1 + x) / x */
static inline double slowing(double x) {
  if (fabs(x) > SERIES_LIMIT) return log(1 + x) / x;
  return 1 - x * (1.0 / 2 - x * (1.0 / 3 - x * (1.0 / 4 - x * (1.0 / 5 - x * (1.0 / 6)))));
}

/*
 * `time` is the step's length times the duct's gain, which makes it a flow. `segment` holds the
 * flow, before and after.
 */
static inline double flow_after(const Line *line, Segment *segment, double flow, double back_ratio,
                                double tilt, double time) {
  int at = segment->index;
  Node left = segment->left, right = segment->right;
  if (tilt > 0) left = tilted(left, tilt), right = tilted(right, tilt);
  double slope = (right.ratio - left.ratio) * (1 / (right.flow - left.flow));
  double drive = left.ratio - back_ratio + slope * (flow - left.flow);
  int direction = drive > 0 ? 1 : -1;
  int outermost = drive > 0 ? line->table->nodes - 2 : 0;
  Node end = drive > 0 ? right : left;
  while (at != outermost) {
    double end_drive = end.ratio - back_ratio, way = end.flow - flow;
    bool may_arrive =
        end_drive * drive > 0 && fabs(way) < time * larger(fabs(drive), fabs(end_drive));
    if (!may_arrive) break;
    double needed = way / drive * slowing((end_drive - drive) / drive);
    if (!(needed < time)) break;
    time -= needed;
    flow = end.flow;
    drive = end_drive;
    at += direction;
    end = tilted(node_at(line, at + (direction > 0)), tilt);
    slope = end.flow != flow ? (end.ratio - back_ratio - drive) / (end.flow - flow) : 0;
  }
  if (at != segment->index) *segment = segment_at(line, at);
  if (drive == 0) return flow;
  /* The cap keeps an endless step finite. Its exponential has long since settled. */
  time = smaller(time, 1e100);
  double change = drive * time * growth(slope * time);
  return at == outermost || fabs(change) < fabs(end.flow - flow) ? flow + change : end.flow;
}

#endif
