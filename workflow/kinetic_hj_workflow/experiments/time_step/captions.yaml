figures:
  time_step:
    kind: departure
    tables: [time_step, time_step_profile]
    title: The time step
    caption: The final profile and the amplitude of the limit scheme, with the printed step and with
      one that meets (2.19).

tables:
  time_step:
    row: A time, or a point of the last profile
    columns: '`reading`: `corrected` or `printed`'
  time_step_profile:
    row: A time, or a point of the last profile
    columns: '`reading`: `corrected` or `printed`'
