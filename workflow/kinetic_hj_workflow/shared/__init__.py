"""What the experiments share: runs, measures, tables and the style of figures."""
