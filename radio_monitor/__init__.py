"""A second pair of ears on fireground radio."""
