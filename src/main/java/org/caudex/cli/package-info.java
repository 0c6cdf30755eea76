/**
 * The command line, and what its commands share. {@code Main} parses the arguments into one {@code Subcommand}, which
 * declares its files and checks to {@code Arguments} before any work starts. {@code Invocation} then gives it inputs,
 * outputs and threads, and turns its end into a summary line and an exit code. Each family of commands has a package
 * below this one.
 */
package org.caudex.cli;
