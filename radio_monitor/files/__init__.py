"""Reading the files that users write, and fetching the ones that they do not."""
