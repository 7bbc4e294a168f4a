package org.jointcheck.cli;

/** The formats of a command that writes no check report. */
enum PlainFormat {
    TEXT,
    JSON
}
