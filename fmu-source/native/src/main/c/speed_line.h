/*
 * A speed line between two of a table's lines. It is straight between its nodes, and its outermost
 * segments run on without end. A search tries its hint first, which never changes its result.
 *
 * Here and in the other files of a step, a * (1 / b) lets the division start before a is known.
 */
#ifndef VOLUTE_SPEED_LINE_H
#define VOLUTE_SPEED_LINE_H

#include <stdbool.h>

#include "arithmetic.h"
#include "table.h"

typedef struct {
  const Table *table;
  const Row *row;            /* of the slower line; the faster one's follows it */
  const Node *below, *above; /* the nodes of both */
  double share;              /* of the way from the slower line to the faster */
} Line;

static inline Line line_at(const Table *table, double speed, int *hint) {
  const Row *row = table->row;
  int low = *hint;
  speed = smaller(speed, row[table->lines - 1].speed);
  if (!(row[low].speed <= speed && speed < row[low + 1].speed)) {
    low = 0;
    for (int high = table->lines - 1; high - low > 1;) {
      int middle = (low + high) / 2;
      if (row[middle].speed <= speed) {
        low = middle;
      } else {
        high = middle;
      }
    }
    *hint = low;
  }
  const Node *below = table->node + low * table->nodes;
  return (Line){table, row + low, below, below + table->nodes,
                (speed - row[low].speed) * (1 / (row[low + 1].speed - row[low].speed))};
}

static inline Node node_at(const Line *line, int i) {
  const Node *below = line->below + i, *above = line->above + i;
  return (Node){between(below->flow, above->flow, line->share),
                between(below->ratio, above->ratio, line->share),
                between(below->torque, above->torque, line->share)};
}

/* The straight piece of a line between two nodes. */
typedef struct {
  int index; /* of the left node */
  Node left, right;
} Segment;

static inline Segment segment_at(const Line *line, int index) {
  return (Segment){index, node_at(line, index), node_at(line, index + 1)};
}

static int search_segment(const Line *line, double flow) {
  int low = 0;
  for (int high = line->table->nodes - 1; high - low > 1;) {
    int middle = (low + high) / 2;
    if (node_at(line, middle).flow <= flow) {
      low = middle;
    } else {
      high = middle;
    }
  }
  return low;
}

/* Returns the segment that holds a flow. */
static inline Segment segment_of(const Line *line, double flow, int hint) {
  Segment hinted = segment_at(line, hint);
  return hinted.left.flow <= flow && flow < hinted.right.flow
             ? hinted
             : segment_at(line, search_segment(line, flow));
}

static inline Node point_on(const Segment *segment, double flow) {
  Node left = segment->left, right = segment->right;
  double per_width = right.flow > left.flow ? 1 / (right.flow - left.flow) : 0,
         way = flow - left.flow;
  return (Node){flow, left.ratio + way * ((right.ratio - left.ratio) * per_width),
                left.torque + way * ((right.torque - left.torque) * per_width)};
}

/* Meeting a back pressure of back + tilt * flow is the same as meeting back on a tilted line. */
static inline Node tilted(Node node, double tilt) {
  return (Node){node.flow, node.ratio - tilt * node.flow, node.torque};
}

/* Returns the largest of the up to three flows at which the tilted line has a pressure ratio. */
static double steady_flow(const Line *line, double back, double tilt) {
  const Table *table = line->table;
  bool forward = back <= tilted(node_at(line, table->peak), tilt).ratio;
  int low = forward ? table->peak : 0;
  for (int high = forward ? table->nodes - 1 : table->zero; high - low > 1;) {
    int middle = (low + high) / 2;
    if (tilted(node_at(line, middle), tilt).ratio >= back) {
      low = middle;
    } else {
      high = middle;
    }
  }
  Node left = tilted(node_at(line, low), tilt), right = tilted(node_at(line, low + 1), tilt);
  return left.ratio > right.ratio
             ? between(left.flow, right.flow, (left.ratio - back) / (left.ratio - right.ratio))
             : left.flow;
}

/* Returns the last flow at the peak's pressure ratio. */
static inline double top_flow(const Line *line) {
  return between(line->row[0].top_flow, line->row[1].top_flow, line->share);
}

/* A pressure ratio that is only a little above the peak's still starts forward. */
static double start_flow(const Line *line, double ratio) {
  double peak = node_at(line, line->table->peak).ratio;
  double reach = peak + smaller(line->table->start_allowance * peak, peak - 1);
  if (ratio > reach) return steady_flow(line, ratio, 0);
  return ratio < peak ? larger(steady_flow(line, ratio, 0), top_flow(line)) : top_flow(line);
}

static inline bool is_on_map(const Line *line, double speed, Node point) {
  const Row *row = line->row;
  return speed >= line->table->lowest_speed && speed <= line->table->highest_speed &&
         point.flow >= between(row[0].lowest_flow, row[1].lowest_flow, line->share) &&
         point.flow <= between(row[0].highest_flow, row[1].highest_flow, line->share) &&
         point.ratio >= between(row[0].lowest_ratio, row[1].lowest_ratio, line->share);
}

#endif
