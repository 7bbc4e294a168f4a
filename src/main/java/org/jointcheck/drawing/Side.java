package org.jointcheck.drawing;

/** Where dimensions stand, outside everything that a view draws. */
public enum Side {
    ABOVE,
    BELOW,
    LEFT,
    RIGHT;

    /** Whether its dimensions measure horizontally. */
    boolean isLevel() {
        return this == ABOVE || this == BELOW;
    }

    /** The foot of a point on a line that runs along this side, at a distance outside a box. */
    Point project(Point point, Box box, double distance) {
        return switch (this) {
            case ABOVE -> Point.at(point.x(), box.top() + distance);
            case BELOW -> Point.at(point.x(), box.bottom() - distance);
            case LEFT -> Point.at(box.left() - distance, point.y());
            case RIGHT -> Point.at(box.right() + distance, point.y());
        };
    }
}
