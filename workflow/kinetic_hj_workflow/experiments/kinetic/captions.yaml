figures:
  kinetic:
    kind: ours
    tables: [kinetic, mass]
    title: Convergence to the kinetic equation
    caption: The error in φ against the Fourier solution on smooth data, and the AP scheme's change
      of mass from datum (6.1).

tables:
  kinetic:
    row: A run
    columns: '`error`, the max-norm distance of φ from the Fourier solution'
  mass:
    row: A time
    columns: '`transport`, `exact` or `interpolated`; `defect`, the relative change of mass'
