# neither is more specific
format: 1
runs:
  - when: {levy.model: old}
    inputs: {levy.tail: 1}
  - when: {levy.level: 80%}
    inputs: {levy.tail: 2}
