figures:
  weights:
    kind: departure
    tables: [weights_minimum, weights_change, weights_error]
    title: The interpolation weights
    caption: The limit scheme with the weights of (2.13) corrected and as printed. Below, the rise of
      the minimum from the second step on, which Lemma 4.5 rules out, and the error against ε.

tables:
  weights_minimum:
    row: As in the tables of Fig. 9, for the limit scheme
    columns: '`minimum`; `step`, `rise`, `fall`'
  weights_change:
    row: As in the tables of Fig. 9, for the limit scheme
    columns: '`minimum`; `step`, `rise`, `fall`'
  weights_error:
    row: As in Fig. 7
    columns: '`error`'
