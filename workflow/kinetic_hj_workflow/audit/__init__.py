"""What a reviewer reads: verdicts, controls, the drift check, provenance and the report."""
