"""One module per experiment, given its section of the config.

`plan` lists the work, for the limits and the resources, and raises ValueError on settings that do
not fit together. `tables` does the work. docs/tables.md describes what comes out.
"""
