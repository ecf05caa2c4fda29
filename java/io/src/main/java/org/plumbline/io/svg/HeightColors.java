package org.plumbline.io.svg;

import java.util.DoubleSummaryStatistics;
import java.util.List;

/** Colors from blue through green to brown, for heights from low to high. */
final class HeightColors {
  static final List<String> BANDS =
      List.of("#31559b", "#2a7f9e", "#2f9e77", "#7fb241", "#d2ad2f", "#d27d2d", "#8c4a2f");

  private HeightColors() {}

  static int band(double height, DoubleSummaryStatistics range) {
    return Math.min(BANDS.size() - 1, (int) (share(height, range) * BANDS.size()));
  }

  /** A blend of the two nearest bands. */
  static String of(double height, DoubleSummaryStatistics range) {
    double place = share(height, range) * (BANDS.size() - 1);
    int below = Math.min(BANDS.size() - 2, (int) place);
    StringBuilder color = new StringBuilder("#");
    for (int at = 1; at < "#rrggbb".length(); at += 2) {
      int low = Integer.parseInt(BANDS.get(below), at, at + 2, 16);
      int high = Integer.parseInt(BANDS.get(below + 1), at, at + 2, 16);
      color.append("%02x".formatted(Math.round(low + (place - below) * (high - low))));
    }
    return color.toString();
  }

  private static double share(double height, DoubleSummaryStatistics range) {
    double span = range.getMax() / 2 - range.getMin() / 2;
    return span > 0 ? (height / 2 - range.getMin() / 2) / span : 0;
  }
}
