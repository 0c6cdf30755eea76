process CAUDEX_INDEX {
    tag "${meta.id}"
    label 'process_medium'

    input:
    tuple val(meta), path(sequences, stageAs: 'input?/*')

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
    """
    caudex ${heap} index -t ${task.cpus} ${args} ${sequences} ${builtins} -o "${prefix}.cdx"
    """

    stub:
    prefix = task.ext.prefix ?: "${meta.id}"
    """
    touch "${prefix}.cdx"
    """
}
