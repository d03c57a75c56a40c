figures:
  fig10_amplitude:
    kind: paper
    tables: [amplitude_long, amplitude_short]
    title: Fig. 10. The amplitude in time
    caption: The amplitude in x at v = 0 from the AP scheme (lines), the limit scheme (black) and the
      explicit scheme (markers). The left panel also stands for the sketch in Fig. 1; curves that leave
      its bottom edge go on in the table.

  fig11_persistence:
    kind: paper
    tables: [persistence_profile]
    title: Fig. 11. Persistence of the datum
    caption: Profiles at v = 0 up to long times, from the AP scheme and the limit scheme.

  fig13_phase_space:
    kind: paper
    tables: [persistence_phase]
    title: Fig. 13. The limit scheme in phase space
    caption: φ in the (x, v) plane. The levels crowd towards the minimum to show the structure in x.

tables:
  amplitude_long:
    row: A point of Fig. 10, left
    columns: '`spread`, max − min of φ − v²/2 over x and v'
  amplitude_short:
    row: A step. Fig. 10, right, shows the corrected weights at the first `dt`; the rest are other
      readings.
  amplitude_explicit:
    row: A time in another run of the explicit scheme
    columns: '`t_end` of that run'
  persistence_profile:
    row: A point of Fig. 11, or of Fig. 13
  persistence_phase:
    row: A point of Fig. 11, or of Fig. 13
