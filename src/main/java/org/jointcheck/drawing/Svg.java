package org.jointcheck.drawing;

import java.util.HexFormat;
import java.util.stream.Collectors;
import org.jointcheck.text.Keywords;
import org.jointcheck.text.Markup;
import org.jointcheck.text.Numbers;
import org.jointcheck.text.Xml;

/** A figure as an SVG document. */
public final class Svg {
    private final StringBuilder svg = new StringBuilder();
    private final double height;

    private Svg(double height) {
        this.height = height;
    }

    public static String of(Figure figure) {
        Svg writer = new Svg(figure.height());
        writer.open("svg")
                .set("xmlns", "http://www.w3.org/2000/svg")
                .set("role", "img")
                .set("width", number(figure.width()) + "pt")
                .set("height", number(figure.height()) + "pt")
                .set("viewBox", "0 0 " + number(figure.width()) + " " + number(figure.height()))
                .set("font-family", "DejaVu Sans, Verdana, sans-serif")
                .set("font-size", number(Mark.Text.SIZE))
                .set("stroke-linejoin", "round");
        writer.svg.append("><title>").append(Xml.escape(figure.title())).append("</title>\n");
        figure.marks().forEach(writer::mark);
        return writer.svg.append("</svg>\n").toString();
    }

    private void mark(Mark mark) {
        if (mark instanceof Mark.Stroke stroke) {
            open(stroke.closed() ? "polygon" : "polyline")
                    .set("points", stroke.points().stream().map(this::pair).collect(Collectors.joining(" ")))
                    .paint(stroke.pen(), stroke.closed());
        } else if (mark instanceof Mark.Circle circle) {
            open("circle")
                    .set("cx", number(circle.centre().x()))
                    .set("cy", number(height - circle.centre().y()))
                    .set("r", number(circle.radius()))
                    .paint(circle.pen(), true);
        } else if (mark instanceof Mark.Text text) {
            text(text);
        }
    }

    private void paint(Pen pen, boolean closed) {
        set("fill", closed && pen.fill().isPresent() ? colour(pen.fill().getAsInt()) : "none");
        set("stroke", colour(pen.stroke())).set("stroke-width", number(pen.width()));
        if (!pen.dashes().isEmpty()) {
            set("stroke-dasharray", pen.dashes().stream().map(Svg::number).collect(Collectors.joining(" ")));
        }
        svg.append("/>\n");
    }

    private void text(Mark.Text text) {
        open("text")
                .set("transform", "translate(" + pair(text.at()) + ") rotate(" + number(-text.angle()) + ")")
                .set("text-anchor", Keywords.of(text.anchor()))
                .set("fill", colour(text.pen().stroke()));
        svg.append('>');
        double rise = 0;
        for (Markup.Run run : Markup.runs(text.markup())) {
            open("tspan")
                    .set("dy", number((rise - run.level().rise()) * Mark.Text.SIZE))
                    .set("font-size", number(run.level().scale() * Mark.Text.SIZE));
            svg.append('>').append(Xml.escape(run.text())).append("</tspan>");
            rise = run.level().rise();
        }
        svg.append("</text>\n");
    }

    private Svg open(String element) {
        svg.append('<').append(element);
        return this;
    }

    private Svg set(String attribute, String value) {
        svg.append(' ').append(attribute).append("=\"").append(value).append('"');
        return this;
    }

    private String pair(Point point) {
        return number(point.x()) + "," + number(height - point.y());
    }

    private static String number(double value) {
        return Numbers.exact(Math.rint(value * 100) / 100);
    }

    private static String colour(int rgb) {
        return "#" + HexFormat.of().toHexDigits(rgb).substring(2);
    }
}
