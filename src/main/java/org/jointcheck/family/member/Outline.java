package org.jointcheck.family.member;

import org.jointcheck.family.common.Fasteners;
import org.jointcheck.steel.Forming;
import org.jointcheck.steel.HollowSection;
import org.jointcheck.steel.ISection;
import org.jspecify.annotations.Nullable;

/** The cross-section of a member that can be bent: its dimensions, its flat walls and its properties. */
public sealed interface Outline {
    double h();

    double b();

    Wall web();

    Wall flange();

    Wall outstand();

    SectionProperties properties();

    /** The width over the webs of a closed section; else {@link #b}. */
    default double bodyWidth() {
        return b();
    }

    /** The root radius, or the outer corner radius. */
    default double radius() {
        return 0;
    }

    /** The throat of the welds between web and flange. */
    default @Nullable Double throat() {
        return null;
    }

    /** The inner corner radius of a rectangular tube. */
    default double innerRadius() {
        return 0;
    }

    default boolean isRound() {
        return false;
    }

    /** That of a hollow section. */
    default @Nullable Forming forming() {
        return null;
    }

    /** A rolled or a welded I. */
    record Open(
            ISection section,
            boolean rolled,
            @Override @Nullable Double throat) implements Outline {
        @Override
        public double h() {
            return section.h();
        }

        @Override
        public double b() {
            return section.b();
        }

        @Override
        public double radius() {
            return section.r();
        }

        /** How far a root fillet or a weld reaches along the walls that it joins. */
        double corner() {
            return throat == null ? section.r() : Fasteners.leg(throat);
        }

        @Override
        public Wall web() {
            return Wall.webs(1, section.webDepth() - 2 * corner(), section.tw());
        }

        @Override
        public Wall flange() {
            return Wall.flanges(0, section.tf());
        }

        @Override
        public Wall outstand() {
            return Wall.outstands((b() - section.tw()) / 2 - corner(), section.tf());
        }

        @Override
        public SectionProperties properties() {
            return SectionProperties.of(section, rolled);
        }
    }

    /** Two webs between two flanges, which may project beyond them. */
    record Box(
            @Override double h,
            @Override double b,
            double tw,
            double tf,
            double overhang,
            @Override @Nullable Double throat)
            implements Outline {
        @Override
        public double bodyWidth() {
            return b - 2 * overhang;
        }

        @Override
        public Wall web() {
            return Wall.webs(2, h - 2 * tf, tw);
        }

        @Override
        public Wall flange() {
            return Wall.flanges(bodyWidth() - 2 * tw, tf);
        }

        @Override
        public Wall outstand() {
            return Wall.outstands(overhang, tf);
        }

        @Override
        public SectionProperties properties() {
            return SectionProperties.ofBox(h, b, tw, tf, bodyWidth() - tw);
        }
    }

    /** A circular hollow section. Its one wall counts as its web. */
    record Ring(double d, double t, @Override Forming forming) implements Outline {
        @Override
        public double h() {
            return d;
        }

        @Override
        public double b() {
            return d;
        }

        @Override
        public double radius() {
            return d / 2;
        }

        @Override
        public boolean isRound() {
            return true;
        }

        @Override
        public Wall web() {
            return new Wall("wall", true, false, 1, d, t);
        }

        @Override
        public Wall flange() {
            return Wall.flanges(0, t);
        }

        @Override
        public Wall outstand() {
            return Wall.outstands(0, t);
        }

        @Override
        public SectionProperties properties() {
            return SectionProperties.ofRing(d, t);
        }
    }

    /** A rectangular hollow section. */
    record Tube(HollowSection section, @Override Forming forming) implements Outline {
        @Override
        public double h() {
            return section.h();
        }

        @Override
        public double b() {
            return section.b();
        }

        @Override
        public double radius() {
            return section.ro();
        }

        @Override
        public double innerRadius() {
            return section.ri();
        }

        @Override
        public Wall web() {
            return Wall.webs(2, h() - 2 * section.ro(), section.t());
        }

        @Override
        public Wall flange() {
            return Wall.flanges(b() - 2 * section.ro(), section.t());
        }

        @Override
        public Wall outstand() {
            return Wall.outstands(0, section.t());
        }

        @Override
        public SectionProperties properties() {
            return SectionProperties.of(section);
        }
    }
}
