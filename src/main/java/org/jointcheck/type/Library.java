package org.jointcheck.type;

import java.util.List;
import java.util.Map;

/**
 * What Java offers to type files.
 *
 * @param parts the records whose fields a type takes in with {@code part NAME}
 * @param facts the facts that parts and algorithms work with; a type names those that it has
 * @param functions classes whose public static methods can be called by name
 */
public record Library(
        Map<String, Class<? extends Record>> parts, List<Class<? extends Record>> facts, List<Class<?>> functions) {}
