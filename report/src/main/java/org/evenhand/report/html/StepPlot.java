package org.evenhand.report.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.evenhand.report.text.Prose;

/** Step lines over two axes. The lines are SVG and the labels HTML, so that the labels stay legible at any width. */
final class StepPlot {
    /** The style sheet has this many patterns of dashes, which tell lines apart without colour. */
    private static final int PATTERNS = 5;

    record Point(double x, double y) {}

    /** A line that keeps each point's height until the next, and ends in a dot at its last. */
    record Curve(String label, List<Point> points) {}

    record PlotLine(String label, int pattern, String path, String endX, String endY) {}

    private StepPlot() {}

    static String html(String yTitle, Axis y, String xTitle, Axis x, List<Curve> series) {
        List<PlotLine> lines = new ArrayList<>();
        for (int k = 0; k < series.size(); k++) {
            List<Point> points = series.get(k).points();
            if (!points.isEmpty()) {
                Point end = points.get(points.size() - 1);
                lines.add(new PlotLine(
                        series.get(k).label(),
                        k % PATTERNS,
                        path(points, x, y),
                        Prose.rounded(x.percent(end.x())),
                        Prose.rounded(y.percent(end.y()))));
            }
        }
        return Templates.fill(
                "plot",
                Map.of("yTitle", yTitle, "yTicks", y.marks(), "xTitle", xTitle, "xTicks", x.marks(), "lines", lines));
    }

    /** Points that fall on the same thousandth of the width are merged, which bounds the path's length. */
    private static String path(List<Point> points, Axis x, Axis y) {
        StringBuilder path = new StringBuilder();
        for (int k = 0; k < points.size(); k++) {
            long left = Math.round(10 * x.percent(points.get(k).x()));
            long top = 1000 - Math.round(10 * y.percent(points.get(k).y()));
            if (k == 0) {
                path.append('M').append(left).append(' ').append(top);
            } else if (k + 1 == points.size()
                    || Math.round(10 * x.percent(points.get(k + 1).x())) != left) {
                path.append('H').append(left).append('V').append(top);
            }
        }
        return path.toString();
    }
}
