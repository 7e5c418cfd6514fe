tests:
- at commas: {text: "a,b", at: ",", $expect: [a, b]}
- no separator: {text: ab, at: ";", $expect: [ab]}
