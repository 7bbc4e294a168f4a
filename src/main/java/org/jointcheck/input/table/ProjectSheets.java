package org.jointcheck.input.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jointcheck.input.Location;
import org.jointcheck.input.Node;
import org.jspecify.annotations.Nullable;

/** The sheets of a project workbook beside its joints. They are known by their names, unless they hold joints. */
public final class ProjectSheets {
    public static final String WAIVERS = "Waivers";
    public static final String DETAILS = "Details";
    public static final String SECTIONS = "Sections";

    /** The columns by which a table of waivers is known. */
    public static final List<String> WAIVER_KEYS = List.of("item", "rule");

    /** A SAF file has a sheet Project of its own. */
    private static final Pattern OF_SAF =
            Pattern.compile("(?i)Structural(PointConnection|CurveMember|Material|CrossSection)|ResultInternalForce1D");

    private final PlainTable waivers = new PlainTable(WAIVER_KEYS);
    private @Nullable ProjectSheet project;
    private boolean isSaf;

    ProjectSheets() {}

    /** What else is to hear the rows of a sheet, which go to {@code joints} in any case. */
    RowSink beside(JointSheet joints) {
        Location sheet = joints.location();
        isSaf |= OF_SAF.matcher(sheet.sheet()).matches();
        if (isNamed(joints, ProjectSheet.NAME)) {
            project = new ProjectSheet(sheet);
            return both(joints, project);
        }
        return isNamed(joints, WAIVERS) ? both(joints, waivers.addSheet(sheet)) : joints;
    }

    private static RowSink both(JointSheet joints, RowSink other) {
        return (line, cells) -> {
            joints.accept(line, cells);
            if (joints.layouts().isEmpty()) {
                other.accept(line, cells);
            }
        };
    }

    private static boolean isNamed(JointSheet sheet, String name) {
        return sheet.location().sheet().strip().equalsIgnoreCase(name);
    }

    boolean holdsWaivers(JointSheet sheet) {
        return isNamed(sheet, WAIVERS) && waivers.hasHeader();
    }

    /** Whether nothing of a sheet without joints is left unread. The header of an empty schedule says nothing. */
    boolean accountsFor(JointSheet sheet) {
        boolean isSchedule = isNamed(sheet, DETAILS) || isNamed(sheet, SECTIONS);
        return holdsWaivers(sheet)
                || (isNamed(sheet, ProjectSheet.NAME) && !isSaf)
                || (isSchedule && sheet.unread().rows().size() == 1);
    }

    Optional<ProjectSheet> project() {
        return Optional.ofNullable(isSaf ? null : project);
    }

    List<Node.Group> waivers() {
        return waivers.hasHeader() ? waivers.rows() : List.of();
    }
}
