package org.jointcheck.steel;

import org.jointcheck.rulebook.RuleBook;

/** The tables of a rule folder, read. */
public record Catalogue(Grades grades, CornerRadii cornerRadii, Sections sections, BoltTable bolts) {
    public static Catalogue of(RuleBook book) {
        return new Catalogue(
                new Grades(book.table("steel-grades")),
                new CornerRadii(book.table("corner-radii")),
                new Sections(book.table("sections")),
                new BoltTable(book.table("bolts"), book.table("bolt-classes"), book.table("fitted-bolts")));
    }
}
