# The files in spec/ know nothing of yamlsuite, and there is no handler and no config.
tests:
- normalize:
    $each: !include {file: "spec/*.json", at: /suite/examples}
    $name: !ref title
    $call: [node:path#posix.normalize, !ref input]
    $expect: !ref output

- relative:
    $each: !include spec/relative.jsonl
    $call: [node:path#posix.relative, !ref from, !ref to]
    $expect: !ref way
