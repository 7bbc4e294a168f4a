package org.jointcheck.family.hollow;

import org.jointcheck.input.Field;
import org.jspecify.annotations.Nullable;

/** The fields of a joint with one brace, which a K joint has too. */
record JointInput(
        @Field("The chord") ChordInput chord,
        @Field("The first brace") BraceInput brace1,

        @Field("The weld of each brace that has none of its own")
        BraceInput.@Nullable BraceWeld weld,

        @Field(
                value = "The brace moments come from joint stiffness alone, and are ignored",
                fallback = "false",
                assumed = false)
        boolean momentsAreSecondary,

        @Field("In a force table: the node of the joint") @Nullable
        String node) {}
