# There is no config: rows with $run need none.
tests:
- it counts the words of its input:
    $run: {args: ./words.ts, stdin: "To be, or not to be"}
    $expect:
      stdout: |
        2 to
        2 be
        1 or
        1 not

- it adds up several files:
    $run:
      args: ./words.ts --json a.txt notes/b.txt
      files: {a.txt: red green, notes/b.txt: green blue}
    $expect: {stdout: !json {green: 2, red: 1, blue: 1}}

- the environment can shorten the list:
    $run: {args: ./words.ts, stdin: a b b, env: {WORDS_TOP: 1}}
    $expect: {stdout: "2 b\n"}

- it can read what it wrote:
    $steps:
    - $run: {args: ./words.ts --out counts.txt, stdin: ho ho ho}
      $expect: {stdout: "", files: {counts.txt: "3 ho\n"}}
    - $run: ./words.ts counts.txt
      $expect: {stdout: "1 ho\n"}

- a bad --top is refused:
    $matrix: {top: [0, 1.5, a few]}
    $run: !fill ./words.ts --top {top}
    $expect: {exitCode: 2, stderr: !contains [!ref top]}

- a missing file is named, and nothing is written:
    $run: ./words.ts missing.txt --out counts.txt
    $expect: {exitCode: 2, stderr: !contains missing.txt, files: {counts.txt: !absent }}
