package org.jointcheck.family.common;

import org.jointcheck.input.FieldPath;
import org.jointcheck.input.Remarks;
import org.jointcheck.steel.ISection;
import org.jointcheck.steel.NamedDimension;
import org.jspecify.annotations.Nullable;

/** Vets the dimensions of a section under {@code group}: they are needed without a name, and must agree with one. */
public record Dimensions(String group, Remarks remarks) {

    public double required(@Nullable Double given, String field) {
        return remarks.required(given, FieldPath.of(group, field), "is required where no section is named");
    }

    public void requireSame(@Nullable Double given, double named, String field) {
        NamedDimension.requireSame(given, named, FieldPath.of(group, field), remarks);
    }

    public void requireThoseOf(
            ISection named,
            @Nullable Double h,
            @Nullable Double b,
            @Nullable Double tw,
            @Nullable Double tf,
            @Nullable Double r) {
        requireSame(h, named.h(), "h");
        requireSame(b, named.b(), "b");
        requireSame(tw, named.tw(), "tw");
        requireSame(tf, named.tf(), "tf");
        requireSame(r, named.r(), "r");
    }
}
