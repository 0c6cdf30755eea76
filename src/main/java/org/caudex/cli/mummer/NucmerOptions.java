package org.caudex.cli.mummer;

import org.caudex.cli.Arguments;
import org.caudex.cli.Subcommand;
import org.caudex.compare.Comparison;
import org.caudex.compare.MatchMode;
import org.caudex.mummer.nucmer.NucmerSettings;
import org.caudex.sequence.Strands;
import picocli.CommandLine.Option;

/** The options that steer nucmer's search. Its callers write long names with one dash or two. */
final class NucmerOptions {
    private MatchMode mode = MatchMode.MUMREF;
    private boolean extend = true;
    private boolean simplify = true;

    @Option(
            names = {"-l", "--minmatch", "-minmatch"},
            paramLabel = "N",
            description = "The shortest anchor." + Subcommand.DEFAULT)
    int minMatch = 20;

    @Option(
            names = {"-c", "--mincluster", "-mincluster"},
            paramLabel = "N",
            description = "The fewest bases in a cluster's anchors." + Subcommand.DEFAULT)
    int minCluster = 65;

    @Option(
            names = {"-g", "--maxgap", "-maxgap"},
            paramLabel = "N",
            description = "The longest gap between anchors of a cluster." + Subcommand.DEFAULT)
    int maxGap = 90;

    @Option(
            names = {"-D", "--diagdiff", "-diagdiff"},
            paramLabel = "N",
            description = "How far the diagonals of neighbours in a cluster may differ." + Subcommand.DEFAULT)
    int maxShift = 5;

    @Option(
            names = {"-d", "--diagfactor", "-diagfactor"},
            paramLabel = "F",
            description = "The same limit as a share of their gap; the larger one applies." + Subcommand.DEFAULT)
    double maxShiftShare = 0.12;

    @Option(
            names = {"-b", "--breaklen", "-breaklen"},
            paramLabel = "N",
            description = "The most unlike bases, of both genomes, that an alignment crosses." + Subcommand.DEFAULT)
    int breakLength = 200;

    @Option(
            names = {"-L", "--minalign", "-minalign"},
            paramLabel = "N",
            description = "The shortest alignment." + Subcommand.DEFAULT)
    int minLength;

    @Option(
            names = {"-f", "--forward", "-forward"},
            description = "Only the query's forward strand.")
    boolean forward;

    @Option(
            names = {"-r", "--reverse", "-reverse"},
            description = "Only the query's reverse strand.")
    boolean reverse;

    @Option(
            names = {"--optimize", "-optimize", "--nobanded", "-nobanded"},
            description = "Accepted, since Caudex always works this way. Their opposites are refused.")
    boolean usualWay;

    @Option(
            names = {"--mum", "-mum"},
            description = "Anchors are unique in both genomes.")
    void useMums(boolean given) {
        mode = given ? MatchMode.MUM : mode;
    }

    @Option(
            names = {"--mumreference", "-mumreference", "--mumcand", "-mumcand"},
            description = "Anchors are unique in the reference. The default.")
    void useReferenceMums(boolean given) {
        mode = given ? MatchMode.MUMREF : mode;
    }

    @Option(
            names = {"--maxmatch", "-maxmatch"},
            description = "All maximal matches are anchors.")
    void useAllMatches(boolean given) {
        mode = given ? MatchMode.MEM : mode;
    }

    @Option(
            names = {"--noextend", "-noextend"},
            description = "Neither extend nor join clusters.")
    void doNotExtend(boolean given) {
        extend &= !given;
    }

    @Option(
            names = {"--extend", "-extend"},
            hidden = true)
    void doExtend(boolean given) {
        extend |= given;
    }

    @Option(
            names = {"--nosimplify", "-nosimplify"},
            description = "Keep alignments that lie within another in both genomes.")
    void doNotSimplify(boolean given) {
        simplify &= !given;
    }

    @Option(
            names = {"--simplify", "-simplify"},
            hidden = true)
    void doSimplify(boolean given) {
        simplify |= given;
    }

    void declare(Arguments arguments) {
        arguments.requireAtLeast("-l", minMatch, 1);
        arguments.requireAtLeast("-c", minCluster, 0);
        arguments.requireAtLeast("-g", maxGap, 0);
        arguments.requireAtLeast("-D", maxShift, 0);
        arguments.requireAtLeast("-b", breakLength, 0);
        arguments.requireAtLeast("-L", minLength, 0);
        arguments.require(maxShiftShare >= 0, "-d must be at least 0, not " + maxShiftShare);
        arguments.require(!(forward && reverse), "give only one of -f and -r");
    }

    NucmerSettings settings() {
        Strands oneStrand = forward ? Strands.FORWARD : Strands.REVERSE;
        return new NucmerSettings(
                new Comparison.Settings(mode, minMatch, forward || reverse ? oneStrand : Strands.BOTH, false),
                new NucmerSettings.Clustering(Math.max(1, minCluster), maxGap, maxShift, maxShiftShare),
                breakLength,
                extend,
                simplify,
                minLength);
    }
}
