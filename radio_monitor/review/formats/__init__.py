"""One module per report format. `catalogue` lists them."""
