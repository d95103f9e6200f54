package Rigs "Each compressor at a held speed, between the ambient air and a plenum with a throttle"
  constant Real ambient = 1e5;
  constant Real temperature = 298;
  constant Real speed = 114000;
  constant Real start = 1.7e5;

  partial model Plenum
    parameter Real stiffness = 3e7 "Rise in pressure for each kg of air, as in about 5 litres";
    Real p(start = start, fixed = true, nominal = 1e5);
    Real W;
    Real T_out;
    Real torque;
  equation
    der(p) = stiffness*(W - 1.3e-4*sqrt(p - ambient));
  end Plenum;

  model Signals
    extends Plenum;
    Turbo.Compressor compressor;
  equation
    compressor.p_in = ambient;
    compressor.p_out = p;
    compressor.T_in = temperature;
    compressor.N = speed;
    W = compressor.W;
    T_out = compressor.T_out;
    torque = compressor.torque;
  end Signals;

  model Boundary
    parameter Real T;
    Modelica.Fluid.Interfaces.FluidPort_a port(redeclare package Medium = Turbo.Air);
    Real enthalpy_flow = -port.m_flow*actualStream(port.h_outflow) "Into the compressor";
    input Real p;
  equation
    port.p = p;
    port.h_outflow = Turbo.Air.specificEnthalpy_pTX(p, T, {1});
  end Boundary;

  model Drive
    Modelica.Mechanics.Rotational.Interfaces.Flange_a flange;
    Real angle(start = 0, fixed = true);
  equation
    der(angle) = speed*Turbo.Map.pi/30;
    flange.phi = angle;
  end Drive;

  model Fluid
    extends Plenum;
    Turbo.FluidCompressor compressor;
    Boundary inlet(T = temperature, p = ambient);
    Boundary outlet(T = 380, p = p);
    Drive drive;
  equation
    connect(inlet.port, compressor.port_a);
    connect(compressor.port_b, outlet.port);
    connect(drive.flange, compressor.flange);
    W = outlet.port.m_flow;
    T_out = Turbo.Air.temperature(Turbo.Air.setState_phX(p, compressor.port_b.h_outflow, {1}));
    torque = -drive.flange.tau;
  end Fluid;

  model Both
    Signals signals;
    Fluid fluid;
  end Both;
end Rigs;
