process CAUDEX_HOSTINDEX {
    tag "${meta.id}"
    label 'process_medium'

    input:
    tuple val(meta), path(sequences, stageAs: 'input?/*')
    tuple val(meta2), path(spared, stageAs: 'except?/*')

    output:
    tuple val(meta), path("${prefix}.cdx"), emit: index
    tuple val("${task.process}"), val('caudex'), eval("caudex --version | sed 's/caudex //'"), emit: versions_caudex, topic: versions

    when:
    task.ext.when == null || task.ext.when

    script:
    def args = task.ext.args ?: ''
    def heap = task.memory ? "-Xmx${(task.memory.mega * 0.8).intValue()}m" : ''
    prefix = task.ext.prefix ?: "${meta.id}"
    def builtins = (meta.builtins ?: []).collect { name -> "'" + name.replace("'", "'\\''") + "'" }.join(' ')
    def sparedBuiltins = (meta2.builtins ?: []).collect { name -> "'" + name.replace("'", "'\\''") + "'" }.join(' ')
    def exceptFlag = spared || sparedBuiltins ? '--except' : ''
    """
    caudex ${heap} index -t ${task.cpus} ${args} ${sequences} ${builtins} --for-screening \\
        -o "${prefix}.cdx" ${exceptFlag} ${spared} ${sparedBuiltins}
    """

    stub:
    prefix = task.ext.prefix ?: "${meta.id}"
    """
    touch "${prefix}.cdx"
    """
}
