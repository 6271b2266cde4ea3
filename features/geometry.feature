# The planar geometry that cuts an atlas into strata.

jts-core
