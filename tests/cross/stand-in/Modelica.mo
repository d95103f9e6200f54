package Modelica "A stand-in for the few classes of the Standard Library that FluidCompressor and imported FMUs use"
  package Blocks
    package Interfaces
      connector RealInput = input Real;
      connector RealOutput = output Real;
    end Interfaces;
  end Blocks;
  package Units
    package SI
      type AngularVelocity = Real(unit = "rad/s");
      type Diameter = Real(unit = "m");
      type Efficiency = Real(unit = "1");
      type HeatFlowRate = Real(unit = "W");
      type Length = Real(unit = "m");
      type MassFlowRate = Real(unit = "kg/s");
      type PerUnit = Real(unit = "1");
      type Power = Real(unit = "W");
      type SpecificHeatCapacity = Real(unit = "J/(kg.K)");
      type Temperature = Real(unit = "K");
      type Torque = Real(unit = "N.m");
    end SI;
  end Units;
  package Thermal
    package HeatTransfer
      package Interfaces
        partial model PartialElementaryConditionalHeatPortWithoutT
          Real lossPower(unit = "W");
        end PartialElementaryConditionalHeatPortWithoutT;
      end Interfaces;
    end HeatTransfer;
  end Thermal;
  package Media
    package Interfaces
      partial package PartialMedium
        constant Integer nXi = 0;
        constant Integer nC = 0;
      end PartialMedium;
    end Interfaces;
    package Air
      package SimpleAir
        extends Interfaces.PartialMedium;
        constant Real T_min = 273.15;
        constant Real T_max = 373.15;
        type Temperature = Real(unit = "K");
        type AbsolutePressure = Real(unit = "Pa");
        record ThermodynamicState
          Real p;
          Real T;
        end ThermodynamicState;
        function setState_phX
          input Real p;
          input Real h;
          input Real X[:];
          output ThermodynamicState state;
        algorithm
          state := ThermodynamicState(p = p, T = h/1005);
        end setState_phX;
        function temperature
          input ThermodynamicState state;
          output Real T;
        algorithm
          T := state.T;
        end temperature;
        function density
          input ThermodynamicState state;
          output Real d;
        algorithm
          d := state.p/(1005*(1 - 1/1.4)*state.T);
        end density;
        function specificHeatCapacityCp
          input ThermodynamicState state;
          output Real cp;
        algorithm
          cp := 1005;
        end specificHeatCapacityCp;
        function specificEnthalpy_pTX
          input Real p;
          input Real T;
          input Real X[:];
          output Real h;
        algorithm
          h := 1005*T;
        end specificEnthalpy_pTX;
      end SimpleAir;
    end Air;
  end Media;
  package Fluid
    package Interfaces
      connector FluidPort
        replaceable package Medium = Modelica.Media.Interfaces.PartialMedium;
        flow Real m_flow;
        Real p;
        stream Real h_outflow;
        stream Real Xi_outflow[Medium.nXi];
        stream Real C_outflow[Medium.nC];
      end FluidPort;
      connector FluidPort_a
        extends FluidPort;
      end FluidPort_a;
      connector FluidPort_b
        extends FluidPort;
      end FluidPort_b;
    end Interfaces;
  end Fluid;
  package Mechanics
    package Rotational
      package Interfaces
        connector Flange_a
          Real phi;
          flow Real tau;
        end Flange_a;
      end Interfaces;
    end Rotational;
  end Mechanics;
  annotation(version = "4.0.0");
end Modelica;
