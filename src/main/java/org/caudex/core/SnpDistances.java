package org.caudex.core;

import java.util.Arrays;
import org.caudex.sequence.Bases;

/**
 * For each pair of genomes, the core sites at which both have a base and the bases differ. A site costs little for
 * the genomes that have its commonest letter: a distance is the two genomes' rare bases, less those that do not count.
 */
public final class SnpDistances {
    private final int[] rareBases;
    /** For a genome, how many of its rare bases add nothing to the distance from each other genome. */
    private final int[][] discounts;

    private final int[] unusual;
    private final int[] baseCounts = new int[Bases.COUNT];

    public SnpDistances(CoreGenome core) {
        int count = core.genomeCount();
        rareBases = new int[count];
        discounts = new int[count][count];
        unusual = new int[count];
        core.forEachSite((position, letters) -> add(letters));
    }

    public int between(int first, int second) {
        return rareBases[first] - discounts[first][second] + rareBases[second] - discounts[second][first];
    }

    private void add(byte[] letters) {
        byte commonest = commonestBase(letters);
        int count = 0;
        for (int genome = 0; genome < letters.length; genome++) {
            if (letters[genome] != commonest) {
                unusual[count++] = genome;
            }
        }
        for (int i = 0; i < count; i++) {
            if (isBase(letters[unusual[i]])) {
                addRareBase(unusual[i], letters, count);
            }
        }
    }

    private void addRareBase(int genome, byte[] letters, int unusualCount) {
        rareBases[genome]++;
        for (int i = 0; i < unusualCount; i++) {
            byte other = letters[unusual[i]];
            // Two different rare bases are one difference, so only the lower letter counts.
            if (!isBase(other) || other <= letters[genome]) {
                discounts[genome][unusual[i]]++;
            }
        }
    }

    private byte commonestBase(byte[] letters) {
        Arrays.fill(baseCounts, 0);
        for (byte letter : letters) {
            if (isBase(letter)) {
                baseCounts[Bases.code(letter)]++;
            }
        }
        int best = 0;
        for (int code = 1; code < Bases.COUNT; code++) {
            best = baseCounts[code] > baseCounts[best] ? code : best;
        }
        return Bases.letter(best);
    }

    private static boolean isBase(byte letter) {
        return letter != CoreGenome.ABSENT && letter != CoreGenome.UNKNOWN;
    }
}
