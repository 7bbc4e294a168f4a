package org.jointcheck.steel;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jointcheck.cache.Memo;
import org.jointcheck.input.Remarks;
import org.jointcheck.rulebook.DataTable;

/** The sections, under all the spellings of their names. */
public final class Sections {
    /** Enough to read the name of a tube, which gives all its dimensions. */
    private static final Sections UNTABULATED = new Sections(new DataTable(List.of()));

    private static final int MOST_REMEMBERED = 2000;

    private record Request(String name, Set<SectionForm> taken) {}

    private final SectionTable table;
    private final Memo<Request, NameReading<NamedSection>> readings = new Memo<>(MOST_REMEMBERED);

    Sections(DataTable rows) {
        this.table = new SectionTable(rows.rows());
    }

    /** Reads the name of a section of any shape. */
    public NameReading<NamedSection> read(String name) {
        return read(name, EnumSet.allOf(SectionForm.class));
    }

    /** The same where only some shapes will do. */
    public NameReading<NamedSection> read(String name, Set<SectionForm> taken) {
        return readings.get(new Request(name, taken), unused -> new SectionLookup(table, name, taken).read());
    }

    /** Empty for a name that is refused, or is no tube's. */
    public static Optional<NamedSection> tube(String name) {
        return UNTABULATED
                .read(name, EnumSet.of(SectionForm.RHS, SectionForm.CHS))
                .found();
    }

    /** The I sections by their names, in the order of the table. */
    public Map<String, ISection> iSections() {
        return table.iSections();
    }

    /** The angles by their names, in the order of the table. */
    public Map<String, AngleSection> angles() {
        return table.angles();
    }

    public Optional<ISection> iSection(String name) {
        return find(name, NamedSection.RolledI.class).map(NamedSection.RolledI::section);
    }

    /** The I section that a field names, or else a stop. */
    public ISection iSection(String name, String field, Remarks remarks) {
        return ((NamedSection.RolledI) require(SectionForm.ROLLED_I, name, field, remarks)).section();
    }

    public Optional<AngleSection> angle(String name) {
        return find(name, NamedSection.Angle.class).map(NamedSection.Angle::section);
    }

    /** The angle that a field names, or else a stop. */
    public AngleSection angle(String name, String field, Remarks remarks) {
        return ((NamedSection.Angle) require(SectionForm.ANGLE, name, field, remarks)).section();
    }

    /** The rectangular tube that a field names, or else a stop. */
    public HollowName rectangularTube(String name, String field, Remarks remarks) {
        return ((NamedSection.RectangularTube) require(SectionForm.RHS, name, field, remarks)).size();
    }

    /** The circular tube that a field names, or else a stop. */
    public NamedSection.RoundTube roundTube(String name, String field, Remarks remarks) {
        return (NamedSection.RoundTube) require(SectionForm.CHS, name, field, remarks);
    }

    private <S extends NamedSection> Optional<S> find(String name, Class<S> kind) {
        return read(name).found().filter(kind::isInstance).map(kind::cast);
    }

    private NamedSection require(SectionForm form, String name, String field, Remarks remarks) {
        return read(name, EnumSet.of(form)).orStop(field, remarks);
    }
}
