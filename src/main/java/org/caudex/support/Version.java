package org.caudex.support;

/** The release of Caudex that is running. */
public final class Version {
    private Version() {}

    public static String number() {
        return Resources.text("version.txt").strip();
    }
}
