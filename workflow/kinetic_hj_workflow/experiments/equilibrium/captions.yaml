figures:
  equilibrium:
    kind: paper
    tables: [equilibrium]
    title: Remark 4. The equilibrium
    caption: The distance from v²/2 after each step. The paper states this result without a figure.

tables:
  equilibrium:
    row: A step
    columns: '`deviation`, max \|φ − v²/2\|'
