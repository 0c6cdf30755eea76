package org.caudex.io.fastx;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Builds a FASTA header for a GenBank or EMBL record from the lines above its sequence. */
final class FlatFileHeader {
    static final long UNKNOWN_LENGTH = -1;

    /** Matches the placeholders that annotation tools and plasmid editors write where a record has no accession. */
    private static final Pattern PLACEHOLDER = Pattern.compile("(?i)\\.*\\d?|X{3,}(\\.\\w+)?|<?unknown\\b.*|urn\\..*");

    private static final Pattern LENGTH = Pattern.compile("(?i)\\s(\\d{1,18}) +(bp|aa)\\b");
    private static final Pattern TOPOLOGY = Pattern.compile("(?i)\\s(linear|circular)\\b");
    private static final Pattern EMBL_VERSION = Pattern.compile("; *SV (\\d+);");
    private static final Pattern REGION = Pattern.compile("REGION: (complement\\()?(\\d+)\\.\\.(\\d+)");
    private static final Pattern SOURCE = Pattern.compile(" +source +1\\.\\.(\\d{1,18}) *");

    private final String firstLine;
    private final StringBuilder description = new StringBuilder();
    private String locus;
    private String accession = "";
    private String version = "";
    private String region = "";
    private long length;
    private boolean inDescription;

    /** Starts from the record's first line, which is LOCUS in GenBank and ID in EMBL. */
    FlatFileHeader(String line) {
        firstLine = valueOf(line);
        locus = firstWord(firstLine);
        Matcher size = LENGTH.matcher(" " + firstLine);
        boolean sized = size.find();
        length = sized ? Long.parseLong(size.group(1)) : UNKNOWN_LENGTH;
        if (sized && size.start() == 0) {
            locus = "";
        }
        Matcher number = EMBL_VERSION.matcher(firstLine);
        if (number.find()) {
            version = locus + "." + number.group(1);
        }
    }

    void add(String line) {
        if (line.startsWith(" ")) {
            addIndented(line);
            return;
        }
        String keyword = firstWord(line);
        String value = valueOf(line);
        inDescription = keyword.equals("DEFINITION");
        switch (keyword) {
            case "DEFINITION", "DE" -> description.append(' ').append(value);
            case "VERSION", "SV" -> version = firstWord(value);
            case "ACCESSION", "AC" -> addAccession(value);
            default -> {}
        }
    }

    private void addIndented(String line) {
        if (inDescription) {
            description.append(' ').append(line.trim());
        } else if (length == UNKNOWN_LENGTH) {
            // Prokka leaves no space between a long name and the length. The source feature gives the length.
            Matcher source = SOURCE.matcher(line);
            if (source.matches() && locus.endsWith(source.group(1)) && firstLine.startsWith(locus + " bp")) {
                length = Long.parseLong(source.group(1));
                locus = locus.substring(0, locus.length() - source.group(1).length());
            }
        }
    }

    private void addAccession(String value) {
        if (value.startsWith("* _")) {
            // A file made for submission to ENA has the contig's own name here.
            version = firstWord(value.substring("* _".length()));
        } else if (accession.isEmpty()) {
            accession = firstWord(value);
        }
        Matcher part = REGION.matcher(value);
        if (part.find()) {
            region = part.group(1) == null
                    ? ":" + part.group(2) + "-" + part.group(3)
                    : ":c" + part.group(3) + "-" + part.group(2);
        }
    }

    /** Returns the length that the record claims, or {@link #UNKNOWN_LENGTH}. */
    long length() {
        return length;
    }

    /** Returns the versioned accession, else the accession, else the locus name, with any region after it. */
    String name() {
        if (!version.isEmpty() && version.equals(locus)) {
            return locus + region;
        }
        return Stream.of(version, accession)
                        .filter(name -> !PLACEHOLDER.matcher(name).matches())
                        .findFirst()
                        .orElse(locus)
                + region;
    }

    String text(long recordNumber) {
        String name = name().isEmpty() ? "record" + recordNumber : name();
        String words = description.toString().stripTrailing().replaceFirst(" ?\\.$", "");
        Matcher topology = TOPOLOGY.matcher(firstLine);
        return name
                + words
                + (topology.find() ? " [topology=" + topology.group(1).toLowerCase(Locale.ROOT) + "]" : "");
    }

    private static String valueOf(String line) {
        return line.substring(firstWord(line).length()).trim();
    }

    private static String firstWord(String text) {
        int end = 0;
        while (end < text.length() && text.charAt(end) > ' ' && text.charAt(end) != ';') {
            end++;
        }
        return text.substring(0, end);
    }
}
