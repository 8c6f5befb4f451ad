"""Roads, demand, corridors and transit lines. Lengths are in m, speeds in m/s and flows in veh/h."""
