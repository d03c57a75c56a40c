"""The verdicts, the controls, the drift check, and publishing with provenance."""
