process JOIN_READS {
    tag "${meta.id}"
    label 'process_single'

    input:
    tuple val(meta), val(end), path(chunks, arity: '0..*')

    output:
    tuple val(meta), path("${meta.id}.clean_${end}.fq.gz"), emit: reads

    script:
    // Gzip files may simply be joined, but an empty file is not valid gzip.
    """
    ${chunks ? "cat ${chunks}" : 'gzip </dev/null'} >${meta.id}.clean_${end}.fq.gz
    """
}
