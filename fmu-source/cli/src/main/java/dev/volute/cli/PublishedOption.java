package dev.volute.cli;

import dev.volute.fit.FitOptions;
import picocli.CommandLine.Option;

/** The option that leaves Volute's own additions out of the papers' models. */
final class PublishedOption {
  @Option(
      names = "--as-published",
      description =
          "Fits llamas and leufven with nothing of Volute's beyond what keeps them sound: no added choke points, and surge at their own peaks. galindo always is as published, and zonal never.")
  private boolean isGiven;

  FitOptions options() {
    return FitOptions.USUAL.withAsPublished(isGiven);
  }
}
