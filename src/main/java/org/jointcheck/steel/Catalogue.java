package org.jointcheck.steel;

import org.jointcheck.rulebook.RuleBook;

/** The tables of a rule folder, read. */
public record Catalogue(Grades grades, CornerRadii cornerRadii) {
    public static Catalogue of(RuleBook book) {
        return new Catalogue(new Grades(book.table("steel-grades")), new CornerRadii(book.table("corner-radii")));
    }
}
