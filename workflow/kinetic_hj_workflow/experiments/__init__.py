"""One folder for each experiment. docs/extending.md says what each file in it does."""
