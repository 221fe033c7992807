# Precast floor units.
voids: it has voids
round_voids: they are round, so the job gives their shape and places
prestressed: it has tendons
