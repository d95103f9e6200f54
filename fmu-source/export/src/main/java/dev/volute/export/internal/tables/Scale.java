package dev.volute.export.internal.tables;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** The flow, pressure ratio and torque that count as 1 when a table's errors are measured. */
record Scale(double flow, double ratio, double torque) {
  Vector3D of(Vector3D node) {
    return new Vector3D(node.getX() / flow, node.getY() / ratio, node.getZ() / torque);
  }
}
