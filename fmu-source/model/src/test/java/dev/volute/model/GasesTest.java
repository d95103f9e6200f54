package dev.volute.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.volute.model.internal.Gases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GasesTest {
  /** The expected values are those of Cengel and Boles, Thermodynamics, table A-2, at 300 K. */
  @ParameterizedTest
  @CsvSource({
    "CO2, 188.9, 1.289",
    "carbon-dioxide, 188.9, 1.289",
    "Argon, 208.1, 1.667",
    "helium, 2076.9, 1.667",
    "hydrogen, 4124, 1.405",
    "methane, 518.2, 1.299",
    "N₂, 296.8, 1.4",
    "oxygen, 259.8, 1.395",
    "steam, 461.5, 1.327",
    "'188.9, 1.289', 188.9, 1.289",
    "'44.01 g/mol,1.289', 188.9, 1.289"
  })
  void aGasHasTheTextbooksConstants(String name, double constant, double gamma) {
    assertThat(Gases.parse(name).gasConstant()).isCloseTo(constant, withinPercentage(0.05));
    assertThat(Gases.parse(name).gamma()).isCloseTo(gamma, withinPercentage(0.5));
  }

  /** The steam tables give 47.416 kPa at 80 °C. The molar masses are 18.015 and 28.956 g/mol. */
  @Test
  void humidAirMixesByMass() {
    double water = 0.5 * 47.416 / 150;
    assertThat(Gases.parse("humid-air:50%,80C,150kPa").gasConstant())
        .isCloseTo(8314.46 / (water * 18.015 + (1 - water) * 28.956), withinPercentage(0.02));
    assertThat(Gases.parse("humid-air:0%,300K").cp()).isEqualTo(Gas.AIR.cp());
  }

  /** By table A-2, the burnt gas has a cp of 0.719·1039 + 0.203·846 + 0.078·1872 J/(kg K). */
  @Test
  void recirculatedExhaustMixesByMass() {
    assertThat(Gases.parse("egr:25%").cp())
        .isCloseTo(0.75 * 1005 + 0.25 * 1064.8, withinPercentage(0.05));
  }

  @ParameterizedTest
  @CsvSource({
    "freon, no known gas",
    "humid-air, no known gas",
    "egr:0.2, 20%",
    "egr:120%, from 0 to 100",
    "'1.4,287', from 20 to 5000",
    "'287,2', from 1.05 to 1.7",
    "'humid-air:100%,110C', vapour"
  })
  void anythingElseIsRefused(String text, String cause) {
    assertThatThrownBy(() -> Gases.parse(text))
        .isInstanceOf(VoluteException.class)
        .hasMessageContaining(cause);
  }
}
