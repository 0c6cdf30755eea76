package org.caudex.cli.align;

import java.util.List;
import org.caudex.align.AlignSettings;
import org.caudex.align.AlignedGenomes;
import org.caudex.align.Aligner;
import org.caudex.align.Alignment;
import org.caudex.align.Keep;
import org.caudex.align.output.AlignmentDelta;
import org.caudex.align.output.AlignmentPaf;
import org.caudex.align.output.AlignmentSam;
import org.caudex.align.output.AlignmentTable;
import org.caudex.cli.Arguments;
import org.caudex.cli.DeltaSources;
import org.caudex.cli.FileNames;
import org.caudex.cli.Invocation;
import org.caudex.cli.Subcommand;
import org.caudex.cli.WritingSubcommand;
import org.caudex.concurrent.Workers;
import org.caudex.io.Inputs;
import org.caudex.io.text.TextBuffer;
import org.caudex.sequence.Records;
import org.caudex.support.Version;
import org.caudex.variants.DifferenceSummary;
import org.caudex.variants.Differences;
import org.caudex.variants.MixedQuery;
import org.caudex.variants.output.AlignJson;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "align",
        description = "Align two genomes, and report their identity, SNPs, indels and rearrangements.",
        footer = Subcommand.EXAMPLE + "  caudex align test-data/hpylori_g27.fa test-data/hpylori_sjm180.fa -o out.paf")
public final class AlignCommand extends WritingSubcommand {
    enum Format {
        PAF,
        DELTA,
        SAM,
        BAM,
        TSV
    }

    @Parameters(index = "0", paramLabel = "REF", description = REFERENCE_HELP)
    String referenceFile = "";

    @Parameters(
            index = "1",
            paramLabel = "QUERY",
            description = "The genome to align to REF: a sequence file or an index.")
    String queryFile = "";

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "${COMPLETION-CANDIDATES}. Default: by the extension of -o, else paf.")
    @Nullable
    Format format;

    @Option(
            names = "--keep",
            paramLabel = "WHICH",
            description = {
                "Which alignments to write." + DEFAULT,
                "best: for each stretch of the query, its best place",
                "one-to-one: no base of either genome is in two",
                "all: also up to " + AlignSettings.MAX_SECONDARY + " other copies of each repeat",
                "Variants and figures always come from one-to-one."
            })
    Keep keep = AlignSettings.DEFAULT.keep();

    @Option(
            names = "--min-identity",
            paramLabel = "F",
            description = "The least identity of an alignment, from 0 to 1." + DEFAULT)
    double minIdentity = AlignSettings.DEFAULT.minIdentity();

    @Option(names = "--min-alignment", paramLabel = "N", description = "The shortest alignment, in bases." + DEFAULT)
    int minLength = AlignSettings.DEFAULT.minLength();

    @Mixin
    VariantOutputs variants = new VariantOutputs();

    @Mixin
    AlignReports reports = new AlignReports();

    @Option(names = "--json", paramLabel = "FILE", description = "Write the figures as JSON.")
    @Nullable
    String json;

    @Option(
            names = "--sample",
            paramLabel = "NAME",
            description = "The query's name in VCF, SAM and reports. Default: from its file.")
    @Nullable
    String sample;

    private Format format() {
        return format != null ? format : FileNames.formatOf(output, Format.values(), Format.PAF);
    }

    private String sample() {
        return sample != null ? sample : GenomeFiles.Genome.of(queryFile).name();
    }

    @Override
    protected void declare(Arguments arguments) {
        arguments.reads(referenceFile);
        arguments.reads(queryFile);
        arguments.writes(output);
        arguments.writes(json);
        variants.declare(arguments);
        reports.declare(arguments);
        arguments.requireFraction("--min-identity", minIdentity);
        arguments.requireAtLeast("--min-alignment", minLength, 1);
        arguments.require(
                sample == null || (!sample.isBlank() && sample.matches("\\P{Cntrl}+")),
                "--sample must be a name without tabs or line ends");
        arguments.require(
                format != null || !FileNames.extensionOf(output).matches("vcf|bcf|cram"),
                "-o takes alignments as paf, delta, sam, bam or tsv; variants go to --vcf");
    }

    @Override
    protected String execute(Invocation invocation) {
        TextBuffer out = format() == Format.BAM ? invocation.bgzf(output) : invocation.text(output);
        TextBuffer jsonOut = json == null ? null : invocation.text(json);
        variants.open(invocation);
        reports.open(invocation);
        if (format() == Format.DELTA) {
            DeltaSources.check(invocation, referenceFile, List.of(queryFile));
        }
        AlignSettings settings = new AlignSettings(keep, minIdentity, minLength);
        GenomeInputs inputs = new GenomeInputs(invocation, referenceFile, queryFile);
        AlignedGenomes genomes = new Aligner(inputs.reference(), settings, invocation.workers()).align(inputs.query());
        MixedQuery.warning(Inputs.displayName(queryFile), genomes.shareClaimedTwice())
                .ifPresent(invocation::warn);
        writeAlignments(out, genomes, invocation.workers());
        Differences differences = new Differences(genomes, invocation.workers());
        variants.write(genomes, differences, sample());
        reports.write(genomes, keep, differences, new AlignReports.Names(referenceFile, queryFile, sample()));
        DifferenceSummary figures = differences.summary();
        if (jsonOut != null) {
            jsonOut.put(AlignJson.of(figures, settings, sample(), Version.number()));
        }
        ClosingSummary summary = new ClosingSummary(figures, settings);
        invocation.addToSummary(summary.details());
        return summary.headline();
    }

    private void writeAlignments(TextBuffer out, AlignedGenomes genomes, Workers workers) {
        List<Alignment> kept = genomes.kept(keep);
        Records reference = genomes.reference().records();
        Records query = genomes.query().records();
        switch (format()) {
            case PAF -> AlignmentPaf.write(out, genomes, kept, workers);
            case DELTA -> new AlignmentDelta(out, reference, referenceFile, queryFile).write(query, kept);
            case SAM, BAM ->
                new AlignmentSam(out, genomes, format() == Format.BAM, Version.number(), sample()).write(kept);
            case TSV -> new AlignmentTable(out, reference, query).write(kept);
        }
    }
}
