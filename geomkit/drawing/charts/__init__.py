"""Plots and flowcharts: panels that draw themselves in the plates' lettering, weights and colours."""
