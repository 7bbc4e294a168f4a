package org.jointcheck.steel;

import java.util.OptionalDouble;
import org.jointcheck.fact.NamedFormulas;
import org.jointcheck.rulebook.AnnexValues;
import org.jointcheck.rulebook.RuleBook;

/** The tables of a rule folder, read; and how far it believes figures that are given in their place. */
public record Catalogue(Grades grades, CornerRadii cornerRadii, Sections sections, BoltTable bolts, Scrutiny scrutiny) {
    public static Catalogue of(RuleBook book) {
        return new Catalogue(
                new Grades(book.table("steel-grades")),
                new CornerRadii(book.table("corner-radii")),
                new Sections(book.table("sections")),
                new BoltTable(book.table("bolts"), book.table("bolt-classes"), book.table("fitted-bolts")),
                new Scrutiny((name, arguments) -> OptionalDouble.empty()));
    }

    /** With the strengths of the product standards, if the annex asks for them. */
    public Catalogue under(AnnexValues annex, RuleBook book) {
        return annex.values().getOrDefault("productStrengths", 0.0) == 0
                ? this
                : new Catalogue(
                        grades.withStrengthsOf(book.table("product-strengths")),
                        cornerRadii,
                        sections,
                        bolts,
                        scrutiny);
    }

    /** For an item that rules with these formulas judge; without them, no given figure is believed. */
    public Catalogue judgedBy(NamedFormulas formulas) {
        return new Catalogue(grades, cornerRadii, sections, bolts, new Scrutiny(formulas));
    }
}
