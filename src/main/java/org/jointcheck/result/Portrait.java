package org.jointcheck.result;

import java.util.List;
import org.jointcheck.drawing.Figure;
import org.jointcheck.input.Node;
import org.jointcheck.input.Shape;

/**
 * What a report shows of an item besides its result. It is made on demand, so that results stay small.
 *
 * @param input its fields as they were read, as far as they could be
 */
public record Portrait(Shape shape, Node.Group input, List<Figure> figures) {}
