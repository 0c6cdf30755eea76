process CAUDEX_SPLIT {
    tag "${meta.id}"
    label 'process_medium'

    input:
    tuple val(meta), path(reads, stageAs: 'reads?/*', arity: '1..*')

    output:
    tuple val(meta), path("${prefix}.chunk*.gz", arity: '1..*'), emit: chunks
    tuple val("${task.process}"), val('caudex'), eval("caudex --version | sed 's/caudex //'"), emit: versions_caudex, topic: versions

    when:
    task.ext.when == null || task.ext.when

    script:
    def args = task.ext.args ?: ''
    def heap = task.memory ? "-Xmx${(task.memory.mega * 0.8).intValue()}m" : ''
    prefix = task.ext.prefix ?: "${meta.id}"
    def files = reads.collect { path -> "'" + path.toString().replace("'", "'\\''") + "'" }
    def lanes = files.size() > 2 ? ['-1'] + files.collate(1, 2).flatten() + ['-2'] + files.drop(1).collate(1, 2).flatten() : files
    def sources = (meta.unpaired ? ['-U'] + files : lanes).join(' ')
    """
    caudex ${heap} split -t ${task.cpus} ${args} ${sources} -o "${prefix}.chunk"
    """

    stub:
    prefix = task.ext.prefix ?: "${meta.id}"
    """
    gzip </dev/null >"${prefix}.chunk000001_1.fq.gz"
    """
}
