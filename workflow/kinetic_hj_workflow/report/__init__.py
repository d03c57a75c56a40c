"""What a reviewer reads: the report, the gallery, the summary and the erratum."""
