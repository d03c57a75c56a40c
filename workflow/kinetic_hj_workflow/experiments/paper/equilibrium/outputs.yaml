figures:
  equilibrium:
    tables: [equilibrium, equilibrium_return]
    title: Remark 4. The equilibrium
    caption: >-
      The paper states, without a figure, that the schemes keep the equilibrium v²/2. We add runs
      from the equilibrium plus a disturbance that depends only on v, and plot the range of φ − v²/2
      against time. Every run relaxes towards v²/2 plus a constant, and the limit scheme gets there
      in finite time. The curves for the three smallest ε lie on the curve of the limit scheme.

tables:
  equilibrium:
    row: One time step of a run from the equilibrium
    columns: >-
      `deviation` is the largest distance of φ from v²/2.
  equilibrium_return:
    row: One time step of a run from the disturbed equilibrium
    columns: >-
      `spread` is the maximum of φ − v²/2 minus its minimum.
