"""What `optimize` adds to a design: runs of SUMO that correct the model, tune detectors and confirm."""
