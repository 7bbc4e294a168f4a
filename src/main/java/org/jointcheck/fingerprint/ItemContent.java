package org.jointcheck.fingerprint;

import java.util.List;
import java.util.Map;

/**
 * All of an item that its result depends on, in one spelling.
 *
 * @param design by the paths of its fields
 */
public record ItemContent(Map<String, Value> design, List<Load> loads) {}
