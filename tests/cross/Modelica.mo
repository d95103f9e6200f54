package Modelica "A stand-in for the few classes of the Standard Library that FluidCompressor uses"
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
  annotation(version = "4.1.0");
end Modelica;
