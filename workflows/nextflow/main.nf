// Screens the reads and aligns the assemblies of a sample sheet. docs/workflows.md describes it.

include { readSamples } from './samples'
include { CAUDEX_INDEX as INDEX_CONTAMINANTS ; CAUDEX_INDEX as INDEX_REFERENCE } from './modules/caudex/index'
include { CAUDEX_SPLIT } from './modules/caudex/split'
include { CAUDEX_SCREEN } from './modules/caudex/screen'
include { CAUDEX_MERGE } from './modules/caudex/merge'
include { CAUDEX_ALIGN } from './modules/caudex/align'
include { CAUDEX_COMPARE } from './modules/caudex/compare'
include { CAUDEX_LOCATE } from './modules/caudex/locate'
include { CAUDEX_REPEATS } from './modules/caudex/repeats'
include { JOIN_READS } from './modules/local/join_reads'

def required(name) {
    return params[name] ?: error("this sample sheet needs --${name}")
}

// Under the strict syntax, "--repeats false" arrives as a string, and any string but the empty one is true.
def isOn(value) {
    return value && !(value.toString().toLowerCase() in ['false', '0'])
}

// Nextflow 24.10 has topic channels only behind a flag, which later releases refuse at the top of a script.
def enableTopics() {
    def flags = nextflow.preview
    if (flags.hasProperty('topic')) {
        flags.topic = true
    }
}

workflow SCREEN_READS {
    take:
    reads

    main:
    def files = required('contaminants').toString().tokenize(',').collect { name -> file(name, checkIfExists: true) }
    INDEX_CONTAMINANTS([[id: 'contaminants'], files.flatten()])
    def chunks = CAUDEX_SPLIT(reads).chunks.flatMap { meta, all ->
        def byChunk = all.groupBy { chunk -> chunk.name.replaceFirst(/_\d\.f[aq]\.gz$/, '') }
        // With the number of chunks in its key, a sample is joined as soon as its own chunks are done.
        byChunk.collect { id, mates -> [meta + [id: id, whole: meta, chunks: byChunk.size()], mates.toSorted { mate -> mate.name }] }
    }
    CAUDEX_SCREEN(chunks, INDEX_CONTAMINANTS.out.index)
    def bySample = { results ->
        results
            .map { meta, result -> [groupKey(meta.whole, meta.chunks), result] }
            .groupTuple()
            .map { key, grouped -> [key.getGroupTarget(), grouped.flatten().toSorted { path -> path.name }] }
    }
    JOIN_READS(bySample.call(CAUDEX_SCREEN.out.reads))
    CAUDEX_MERGE(bySample.call(CAUDEX_SCREEN.out.json))
}

workflow {
    enableTopics()
    def samples = readSamples(file(params.input ?: error('give a sample sheet with --input'), checkIfExists: true))
    def reads = samples.findAll { sample -> sample[1] }.collect { sample -> [sample[0], sample[1]] }
    def assemblies = samples.findAll { sample -> sample[2] }.collect { sample -> [sample[0], sample[2]] }
    if (reads) {
        SCREEN_READS(channel.fromList(reads))
    }
    if (assemblies || params.primers || isOn(params.repeats)) {
        def reference = INDEX_REFERENCE([[id: 'reference'], file(required('reference'), checkIfExists: true)]).index
        CAUDEX_ALIGN(channel.fromList(assemblies), reference)
        CAUDEX_COMPARE(channel.fromList(assemblies), reference)
        if (params.primers) {
            CAUDEX_LOCATE([[id: 'primers'], file(params.primers, checkIfExists: true)], reference)
        }
        if (isOn(params.repeats)) {
            CAUDEX_REPEATS(reference)
        }
    }
    channel.topic('versions')
        .map { _process, tool, version -> "${tool}: ${version}\n" }
        .unique()
        .collectFile(name: 'versions.yml', storeDir: params.outdir)
}
