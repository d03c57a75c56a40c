"""Measure each claim of workflow/claims/ on the CSV tables, and judge it."""
