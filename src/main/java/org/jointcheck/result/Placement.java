package org.jointcheck.result;

import java.util.List;
import org.jointcheck.input.frame.Vector;

/**
 * Where in a frame model an item lies.
 *
 * @param carrier the members that the node's others are fastened to
 * @param detail empty if none fits
 * @param group of like connections
 * @param point the node's, in m
 * @param direction in which its members leave the node; 0 for a support
 */
public record Placement(
        String node,
        String kind,
        List<String> members,
        List<String> carrier,
        String detail,
        String group,
        Vector point,
        Vector direction) {}
