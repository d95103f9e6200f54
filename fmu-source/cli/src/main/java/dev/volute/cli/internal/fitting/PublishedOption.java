package dev.volute.cli.internal.fitting;

import dev.volute.fit.FitOptions;
import picocli.CommandLine.Option;

/** The option that leaves Volute's own additions out of the papers' models. */
public final class PublishedOption {
  @Option(
      names = "--as-published",
      description =
          "Fits llamas and leufven with nothing of Volute's beyond what keeps them sound: no added choke points, and surge at their own peaks. galindo always is as published, and zonal never.")
  private boolean isGiven;

  public FitOptions options() {
    return FitOptions.USUAL.withAsPublished(isGiven);
  }
}
