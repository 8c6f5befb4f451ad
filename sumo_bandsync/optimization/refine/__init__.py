"""What `optimize` adds to a design: runs of SUMO that calibrate the model, tune detectors and confirm."""
