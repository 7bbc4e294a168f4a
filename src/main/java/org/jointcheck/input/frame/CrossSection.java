package org.jointcheck.input.frame;

import org.jointcheck.input.Location;

/**
 * A section as a model's file gives it.
 *
 * @param name free text
 * @param area in mm²; 0 if the file does not tell
 */
public record CrossSection(String name, Location location, Outline outline, double area, Material material) {

    /**
     * What a section is made of.
     *
     * @param fy in N/mm², like {@code fu}; 0 if the file does not tell
     */
    public record Material(String name, Location location, boolean steel, String grade, double fy, double fu) {
        /** One that the file names and does not define may be steel, so its members must not be passed over. */
        public static Material undefined(String name, Location location) {
            return new Material(name, location, true, name, 0, 0);
        }
    }

    public static CrossSection undefined(String name, Location location) {
        return new CrossSection(name, location, Outline.UNKNOWN, 0, Material.undefined("", location));
    }

    public CrossSection madeOf(Material other) {
        return new CrossSection(name, location, outline, area, other);
    }
}
